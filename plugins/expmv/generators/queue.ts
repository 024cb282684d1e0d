import { BallMatrix } from "../../../core/ball/matrix/mod.ts";
import { tabulate } from "../../../core/linalg/dense/mod.ts";
import { defineGenerator, param } from "../../../core/plugin/mod.ts";
import { fromStencil } from "./stencil.ts";

export default defineGenerator({
  name: "queue",
  problems: ["expmv"],
  summary: "an M/M/1 queue with n − 1 places: the transposed generator, and a distribution",
  params: {
    n: param.integer(100, "the number of states", { min: 1, max: 25_000_000 }),
    arrival: param.number(22.5, "the rate of arrivals", { min: 0 }),
    service: param.number(27.5, "the rate of service", { min: 0 }),
    start: param.choice("empty", "the distribution at time zero", ["empty", "random"]),
  },
  generate({ n, arrival, service, start }, random) {
    const A = fromStencil(n, 3, (i, put) => {
      if (i > 0) put(i - 1, arrival);
      put(i, 0 - (i < n - 1 ? arrival : 0) - (i > 0 ? service : 0));
      if (i < n - 1) put(i + 1, service);
    });
    const v = tabulate(n, 1, (i) => start === "empty" ? Number(i === 0) : 1 - random.uniform());
    const total = v.re.reduce((sum, x) => sum + x);
    return { matrices: { A, V: BallMatrix.exact({ ...v, re: v.re.map((x) => x / total) }) } };
  },
});
