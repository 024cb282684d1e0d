import assert from "node:assert/strict";
import { BallMatrix } from "../../../core/ball/matrix/ball_matrix.ts";
import { add } from "../../../core/linalg/dense/arithmetic.ts";
import { diagonal, fromRows } from "../../../core/linalg/dense/matrix.ts";
import { maxRadius } from "../../../core/plugin/run/score.ts";
import { checkerOf } from "../../../tests/expm_named.ts";
import { expNearDiagonal } from "./near_diagonal.ts";

function assertHolds(d, s, widest) {
  const x = expNearDiagonal(BallMatrix.exact(d), BallMatrix.exact(s));
  checkerOf(add(diagonal(d.re, d.im), s))(x);
  assert.ok(maxRadius(x) < widest, `radius ${maxRadius(x)}`);
}

Deno.test("the bound of the higher orders is nearly attained by a scalar", () => {
  // The true error is e² (e^¼ − 1 − ¼) = 0.251.
  assertHolds(fromRows([[2]]), fromRows([[0.25]]), 0.3);
});

Deno.test("the first order is exact for far, near and equal eigenvalues", () => {
  const s = fromRows([[0, 2 ** -40], [-(2 ** -41), 0]]);
  for (const gap of [30, 1, 2 ** -20, 2 ** -45, 0]) {
    assertHolds(fromRows([[1], [1 - gap]]), s, 2e-24);
    assertHolds(fromRows([[1], [1]], [[2], [2 + gap]]), s, 2e-24);
  }
});

Deno.test("the trapezoidal bound is attained where it is the narrower one", () => {
  assertHolds(fromRows([[1], [1 + 2 ** -40]]), fromRows([[0, 2 ** -100], [0, 0]]), 1e-28);
});
