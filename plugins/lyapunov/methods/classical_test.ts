import assert from "node:assert/strict";
import { BallMatrix } from "../../../core/ball/matrix/ball_matrix.ts";
import { add, addIdentity, multiply } from "../../../core/linalg/dense/arithmetic.ts";
import { adjoint, fromRows, identity, isHermitian } from "../../../core/linalg/dense/matrix.ts";
import { runMethod } from "../../../core/plugin/run/solve.ts";
import { assertClose, randomMatrix } from "../../../tests/linalg_gallery.ts";
import methods from "./classical.ts";

const run = (a, c) =>
  runMethod(methods[0], { a: BallMatrix.exact(a), c: BallMatrix.exact(c) }).outcome;

Deno.test("Bartels–Stewart finds a planted solution, and keeps a Hermitian one Hermitian", () => {
  for (const complex of [false, true]) {
    const a = addIdentity(randomMatrix(9, 9, complex), -4), x = randomMatrix(9, 9, complex);
    assertClose(run(a, add(multiply(a, x), multiply(x, adjoint(a)))).value, x);
    assert.ok(isHermitian(run(a, identity(9)).value));
  }
});

Deno.test("eigenvalues on the imaginary axis make it fail", () => {
  assert.match(run(fromRows([[0, 1], [-1, 0]]), identity(2)).reason, /singular/);
});
