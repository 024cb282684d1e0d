/** A user's problem on the equation engine: X² + X = A, for the root near A/2. */
import { defineMethod, defineProblem, failed, squareOperand } from "verimat";
import { ball } from "verimat/unstable";
import { add, addIdentity, type BallMatrix, subtract } from "verimat/unstable/core/ball/matrix";
import { scale } from "verimat/unstable/core/linalg/dense";
import { search, similarity } from "verimat/unstable/engines/equations";

const problem = defineProblem({
  name: "pronic",
  summary: "a matrix X with X(X + I) = A",
  equation: "X² + X = A",
  operands: [{ name: "A", summary: "a square matrix" }],
  prepare: (given) => squareOperand(given, "A"),
  size: (a) => a.rows,
});

export default defineMethod({
  problem,
  name: "auto",
  kind: "enclosure",
  summary: "F(X + Z) = F(X) + (X + I)Z + ZX + Z²",
  run(a, _, { digits }) {
    const equation = {
      residual: (x: BallMatrix, precision: ball.product.Precision) =>
        subtract(add(ball.product.multiply(x, x, precision), x), a),
      expand: (x: BallMatrix) => ({ left: addIdentity(x, 1), right: x, curvature: {} }),
    };
    const attempt = { equation, start: scale(a.mid, 0.5), frame: similarity(new Int32Array(a.rows)) };
    return search([attempt], { digits, coefficients: [a] }) ?? failed("no root near A/2");
  },
});
