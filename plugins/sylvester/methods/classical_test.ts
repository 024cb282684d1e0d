import assert from "node:assert/strict";
import { BallMatrix } from "../../../core/ball/matrix/ball_matrix.ts";
import { add, addIdentity, multiply, scale } from "../../../core/linalg/dense/arithmetic.ts";
import { fromRows } from "../../../core/linalg/dense/matrix.ts";
import { runMethod } from "../../../core/plugin/run/solve.ts";
import { assertClose, randomMatrix } from "../../../tests/linalg_gallery.ts";
import methods from "./classical.ts";

function run(method, operands) {
  const [a, b, c] = operands.map((m) => BallMatrix.exact(m));
  return runMethod(method, { a, b, c });
}

Deno.test("every method finds a planted solution, at any shape and mix of real and complex", () => {
  for (const [m, n] of [[1, 1], [2, 9], [20, 7]]) {
    for (let mix = 0; mix < 8; mix++) {
      const a = addIdentity(randomMatrix(m, m, mix & 1), 8), b = randomMatrix(n, n, mix & 2);
      const x = randomMatrix(m, n, mix & 4), c = add(multiply(a, x), multiply(x, b));
      for (const method of methods) {
        assertClose(run(method, [a, b, c]).outcome.value, x, { name: method.name });
      }
    }
  }
});

Deno.test("a singular equation fails, even where rounding hides the zero pivot", () => {
  const a = randomMatrix(5, 5), one = fromRows([[1]]);
  for (const operands of [[one, scale(one, -1), one], [a, scale(a, -1), randomMatrix(5, 5)]]) {
    for (const method of methods) assert.match(run(method, operands).outcome.reason, /singular/);
  }
});

Deno.test("the Kronecker form declines a large equation", () => {
  const a = randomMatrix(51, 51);
  assert.ok(run(methods.find(({ name }) => name === "kronecker"), [a, a, a]).skipped);
});
