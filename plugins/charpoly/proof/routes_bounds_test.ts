/** Sets on which one term of a route at a time is all of its radius. */
import assert from "node:assert/strict";
import { BallMatrix } from "../../../core/ball/matrix/ball_matrix.ts";
import { wide, wideToNumber } from "../../../core/ball/scalar/wide.ts";
import { diagonal, tabulate } from "../../../core/linalg/dense/matrix.ts";
import { assertInDisc, berkowitz, dyadicOf } from "../../../tests/oracle/charpoly.ts";
import { tightenOnCircles } from "./circles.ts";
import { enclosePolynomial } from "./routes.ts";
import { spectralEnclosure } from "./spectral.ts";

/** Asserts that the route holds the polynomial of the sum of the parts, within `widest`. */
function check(route, { mid, low, rad }, widest) {
  const truth = berkowitz(mid, rad, ...low ? [low] : []);
  route(BallMatrix.fromParts(mid, rad.re, low)).forEach((c, k) => {
    assertInDisc(truth[k], [c, dyadicOf(c.rad.fraction, 0, c.rad.exponent)], `c${k}`);
    assert.ok(wideToNumber(c.rad) <= widest, `c${k} has the radius ${wideToNumber(c.rad)}`);
  });
}

Deno.test("a defective set on a small budget gets the crude radii", () => {
  const mid = tabulate(13, 13, (i, j) => Number(j === i + 1));
  const rad = tabulate(13, 13, (i, j) => i === 12 && j === 0 ? 2 ** -20 : 0);
  const route = (a) => enclosePolynomial(a, { digits: 15, budget: 1e6 }).polynomial;
  check(route, { mid, rad }, 1e-3);
});

Deno.test("polishing keeps the rounding errors when the radii are far below them", () => {
  const mid = tabulate(4, 4, (i, j) => 1 / (1 + i + 3 * j) + (i === j ? i : 0));
  check((a) => spectralEnclosure(a, true), { mid, rad: tabulate(4, 4, () => 2 ** -300) }, 1e-26);
});

Deno.test("polishing keeps what two doubles leave of an eigenvalue", () => {
  const symmetric = (d, off) => tabulate(2, 2, (i, j) => i === j ? d : off);
  const [mid, low] = [symmetric(2, 1), symmetric(2 ** -10, 2 ** -70)];
  check((a) => spectralEnclosure(a, true), { mid, low, rad: symmetric(2 ** -300, 0) }, 1e-16);
});

Deno.test("eigenvalues that lie in the low part weigh in the radii", () => {
  const [mid, low] = [diagonal([1, 0, 0]), diagonal([0, 0.25, 0.25])];
  check(spectralEnclosure, { mid, low, rad: diagonal([0, 2 ** -30, 2 ** -30]) }, 2 ** -28);
});

Deno.test("circles allow for eigenvalues that are known only roughly", () => {
  // With both eigenvalues at 1, and both moved by δ, the determinant changes by over 2δ.
  const delta = 2 ** -30, row = { re: 0, im: 0, offset: 1, diagonal: delta, whole: delta };
  const bound = wideToNumber(tightenOnCircles([0, 1, 1].map((x) => wide(x)), [row, row])[2]);
  assert.ok(bound > 2 * delta && bound < 3 * delta);
});
