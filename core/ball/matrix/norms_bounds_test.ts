/** Moduli, norms and intersections on inputs where a low part, a rounding or an underflow decides. */
import assert from "node:assert/strict";
import { absorbed, assertBounds, assertReaches, balls, exactly } from "../../../tests/bounds.ts";
import * as oracle from "../../../tests/oracle/exact.ts";
import { fromRows } from "../../linalg/dense/matrix.ts";
import { ball } from "../scalar/scalar.ts";
import { largestEigenvalueUp, norm2Up } from "../verify/spectrum.ts";
import { BallMatrix } from "./ball_matrix.ts";
import { centerUp, magnitude } from "./magnitude.ts";
import { productUp } from "./nonnegative.ts";
import { maxUp, norm1Up, normFrobeniusUp, normInfUp } from "./norms.ts";
import { intersect, widen } from "./sets.ts";
import { fromBalls, transpose } from "./shape.ts";

const ETA = Number.MIN_VALUE;

Deno.test("a large low part counts in full, real or imaginary", () => {
  const imaginary = (y) => fromRows([[0]], [[y]]);
  const points = [
    balls([[3]], { low: [[1]] }),
    BallMatrix.fromParts(imaginary(3), null, imaginary(1)),
  ];
  for (const x of points) {
    for (const bound of [magnitude(x).re[0], maxUp(x)]) assertBounds(bound, exactly(4));
  }
});

Deno.test("sums of moduli and of squares keep the terms that rounding drops", () => {
  const row = balls([absorbed()]), sum = absorbed().map(exactly).reduce(oracle.add);
  assertBounds(normInfUp(row), sum);
  assertBounds(norm1Up(transpose(row)), sum);
  const roots = fromRows([absorbed().map(Math.sqrt)]), exact = oracle.exact(roots);
  const norm = exactly(normFrobeniusUp(BallMatrix.exact(roots)));
  const box = { mid: fromRows([[0]]), rad: [1 + 1e-12] }, square = oracle.multiply(norm, norm);
  assertReaches(box, square, 0.999);
  assert.ok(oracle.subtract(square, oracle.multiply(exact, oracle.adjoint(exact))).re[0] >= 0n);
});

Deno.test("a norm of √2·η is not rounded down to η", () => {
  const x = balls([[ETA, ETA], [ETA, -ETA]]);
  for (const bound of [normFrobeniusUp(balls([[ETA, ETA]])), largestEigenvalueUp(x), norm2Up(x)]) {
    assert.ok(bound >= 2 * ETA && bound <= 8 * ETA, `${bound}`);
  }
});

Deno.test("an intersection ends where a low part puts the end of a wide ball", () => {
  const narrow = balls([[0]], { rad: [[2 ** -55]] });
  const wide = balls([[1]], { low: [[-(2 ** -60)]], rad: [[1]] }), cut = intersect(narrow, wide);
  oracle.assertContains(cut, exactly(-(2 ** -60)));
  assertReaches(cut, exactly(2 ** -55), 0.999);
});

Deno.test("the largest entry keeps a radius that its midpoint absorbs", () => {
  assertBounds(maxUp(balls([[1]], { rad: [[1e-30]] })), oracle.add(exactly(1), exactly(1e-30)));
});

Deno.test("a widened ball reaches the sum of the radii", () => {
  assertReaches(widen(balls([[0]], { rad: [[3]] }), 4), exactly(7), 0.999);
});

Deno.test("a disc reaches the corner of its rectangle", () => {
  const corner = oracle.exact(fromRows([[3]], [[4]]));
  assertReaches(fromBalls(1, 1, [ball(0, 3)], [ball(0, 4)]), corner, 0.999);
});

Deno.test("the size of a center has its low part", () => {
  assert.ok(centerUp(balls([[3]], { low: [[1]] }), 0) >= 4);
});

Deno.test("a product of small entries beside large ones does not vanish", () => {
  const [large, small] = [2 ** 400, 2 ** -600];
  const { re } = productUp(fromRows([[large, small, 0]]), fromRows([[0], [small], [large]]));
  assert.ok(re[0] > 0);
});
