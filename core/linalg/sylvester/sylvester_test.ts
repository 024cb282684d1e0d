import assert from "node:assert/strict";
import { assertClose, galleries, poisoned, randomMatrix } from "../../../tests/linalg_gallery.ts";
import { add, multiply, scale } from "../dense/arithmetic.ts";
import { maxAbs } from "../dense/norms.ts";
import { adjoint, fromRows } from "../dense/matrix.ts";
import { solveLyapunov, solveSylvester } from "./sylvester.ts";

function assertSolves([a, b, c], x, name) {
  const size = (maxAbs(a) + maxAbs(b)) * maxAbs(x);
  assertClose(add(multiply(a, x), multiply(x, b)), c, { size, name });
}

Deno.test("Sylvester solutions have a small residual for every mix of real and complex", () => {
  let trial = 0;
  for (const [name, a] of galleries(1, 3, 37)) {
    const m = [1, 2, 21][trial++ % 3];
    const b = scale(randomMatrix(m, m, trial % 4 === 0), maxAbs(a) || 1);
    const c = randomMatrix(a.rows, m, trial % 5 === 0);
    assertSolves([a, b, c], solveSylvester(a, b, c), name);
  }
});

Deno.test("Lyapunov solutions have a small residual", () => {
  for (const complex of [false, true]) {
    const a = randomMatrix(40, 40, complex), c = randomMatrix(40, 40);
    assertSolves([a, adjoint(a), c], solveLyapunov(a, c));
  }
});

Deno.test("a singular or non-finite equation has no solution", () => {
  assert.equal(solveSylvester(fromRows([[1]]), fromRows([[-1]]), fromRows([[1]])), null);
  for (const a of poisoned()) assert.equal(solveLyapunov(a, a), null);
});
