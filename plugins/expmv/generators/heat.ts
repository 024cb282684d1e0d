import { BallMatrix } from "../../../core/ball/matrix/mod.ts";
import { tabulate } from "../../../core/linalg/dense/mod.ts";
import { defineGenerator, param } from "../../../core/plugin/mod.ts";
import { fromStencil } from "./stencil.ts";

export default defineGenerator({
  name: "heat",
  problems: ["expmv"],
  summary: "the heat equation on a square grid with a cold edge, from random temperatures",
  params: {
    n: param.integer(100, "the number of unknowns, a square", { min: 1, max: 25_000_000 }),
    norm: param.number(100, "‖A‖∞: eight times the weight of a neighbor", { min: 0 }),
  },
  accepts: ({ n }) => Number.isInteger(Math.sqrt(n)) || `n must be a square, got ${n}`,
  generate({ n, norm }, random) {
    const side = Math.sqrt(n), weight = norm / 8;
    const A = fromStencil(n, 5, (i, put) => {
      if (i >= side) put(i - side, weight);
      if (i % side > 0) put(i - 1, weight);
      put(i, -4 * weight);
      if (i % side < side - 1) put(i + 1, weight);
      if (i + side < n) put(i + side, weight);
    });
    return { matrices: { A, V: BallMatrix.exact(tabulate(n, 1, () => random.uniform())) } };
  },
});
