import { BallMatrix } from "../../../core/ball/matrix/mod.ts";
import { tabulate } from "../../../core/linalg/dense/mod.ts";
import { defineGenerator, type Generator, type Given, param } from "../../../core/plugin/mod.ts";

const massSpring: Generator = defineGenerator({
  name: "mass-spring",
  problems: ["qme"],
  summary: "an overdamped chain of masses (Hashemi and Dehghan, first example)",
  params: { n: param.integer(10, "the order", { min: 2 }) },
  generate({ n }): Given {
    const chain = (diagonal: (i: number) => number, beside: number): BallMatrix =>
      BallMatrix.exact(
        tabulate(n, n, (i, j) => i === j ? diagonal(i) : Math.abs(i - j) === 1 ? beside : 0),
      );
    const B = chain((i) => i === 0 || i === n - 1 ? 20 : 30, -10);
    return { matrices: { A: BallMatrix.identity(n), B, C: chain(() => 15, -5) } };
  },
});
export default massSpring;
