import assert from "node:assert/strict";
import { pick } from "../../../tests/oracle/draw.ts";
import * as oracle from "../../../tests/oracle/exact.ts";
import { assertContains } from "../../../tests/oracle/long.ts";
import { forRandom } from "../../../tests/oracle/property.ts";
import { tabulate } from "../../linalg/dense/mod.ts";
import { radiusExponent, sizeExponent } from "../long/mod.ts";
import { BallMatrix } from "../matrix/mod.ts";
import { inverseNormUp, lift, liftedSolve } from "./lifting.ts";

const point = (rows, cols, entry) => BallMatrix.exact(tabulate(rows, cols, entry));
const scalar = (x) => tabulate(1, 1, () => x);
const solution = (a, b) => oracle.solve(oracle.center(a), oracle.center(b));

Deno.test("lifting encloses the solution to its precision, at any scale", () => {
  forRandom(40, (random) => {
    const n = pick(random, [1, 2, 3, 7]), slices = pick(random, [6, 8, 20]);
    const reach = pick(random, [0, 100]), near = pick(random, [1, 1e-4]);
    const rows = Array.from({ length: n }, () => 2 ** random.integer(-reach, reach));
    const a = point(n, n, (i) => rows[i] * (1 + near * random.normal()));
    const b = point(n, 3, (i, j) => rows[i] * j * random.normal() * 2 ** (j * reach));
    const x = liftedSolve(a, b, { slices });
    assertContains(x, solution(a, b));
    assert(radiusExponent(x) <= sizeExponent(x) - 22 * slices + 8);
  });
});

Deno.test("lifting undoes the scales of columns, and finds a short solution exactly", () => {
  const a = point(3, 3, (i, j) => (i === j ? 5 : i - j) * 2 ** (40 * j)), b = point(3, 1, (i) => i);
  assertContains(liftedSolve(a, b, { slices: 6 }), solution(a, b));
  const c = point(3, 3, (i, j) => i === j ? 5 : i - j);
  assert.equal(radiusExponent(liftedSolve(c, c, { slices: 6 })), -Infinity);
});

Deno.test("lifting counts entries and residuals that lie below its last limb", () => {
  for (const tiny of [2 ** -140, 2 ** -160, 2 ** -190, 2 ** -900]) {
    const a = point(2, 2, (i, j) => i === j ? 1 : tiny), one = BallMatrix.identity(2);
    for (const [left, right] of [[a, one], [one, a]]) {
      assertContains(liftedSolve(left, right, { slices: 6 }), solution(left, right));
    }
  }
});

Deno.test("lifting declines what it cannot do exactly", () => {
  const one = BallMatrix.identity(12), hilbert = point(12, 12, (i, j) => 1 / (i + j + 1));
  const wide = BallMatrix.fromParts(one.mid, one.mid.re.map(() => 1e-30));
  const underflowing = point(12, 12, (i, j) => i === j ? 1e300 : 1e-300);
  for (const a of [hilbert, point(12, 12, () => 1), wide, underflowing]) {
    assert.equal(liftedSolve(a, one, { slices: 8 }), null);
  }
  assert.equal(lift({ a: scalar(0.5), b: scalar(1e6), r: scalar(2.001) }, 4), null);
});

Deno.test("a poor R still bounds the inverse, or proves nothing", () => {
  assert(inverseNormUp(scalar(0.5), scalar(1)) >= 2);
  assert(Number.isNaN(inverseNormUp(scalar(0.5), scalar(4))));
});
