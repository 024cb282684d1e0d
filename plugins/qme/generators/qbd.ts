import { BallMatrix } from "../../../core/ball/matrix/mod.ts";
import { fromRows } from "../../../core/linalg/dense/mod.ts";
import { defineGenerator, type Generator, type Given, param } from "../../../core/plugin/mod.ts";

const qbd: Generator = defineGenerator({
  name: "qbd",
  problems: ["qme"],
  summary: "a quasi-birth-death process with singular A (Hashemi and Dehghan, second example)",
  params: { n: param.integer(5, "the order, which is fixed", { min: 5, max: 5 }) },
  generate(): Given {
    const exact = (...rows: number[][]): BallMatrix => BallMatrix.exact(fromRows(rows));
    const A = exact(
      [0, 0.05, 0.055, 0.08, 0.1],
      [0, 0, 0, 0, 0],
      [0, 0.2, 0, 0, 0],
      [0, 0, 0.22, 0, 0],
      [0, 0, 0, 0.32, 0.4],
    );
    const B = exact(
      [-1, 0.01, 0.02, 0.01, 0],
      [0, -1, 0, 0, 0],
      [0, 0.04, -1, 0, 0],
      [0, 0, 0.08, -1, 0],
      [0, 0, 0, 0.04, -1],
    );
    const C = exact(
      [0.1, 0.04, 0.025, 0.01, 0],
      [0.4, 0, 0, 0, 0],
      [0, 0.16, 0, 0, 0],
      [0, 0, 0.1, 0, 0],
      [0, 0, 0, 0.04, 0],
    );
    return { matrices: { A, B, C } };
  },
});
export default qbd;
