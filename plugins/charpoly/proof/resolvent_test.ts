import assert from "node:assert/strict";
import { BallMatrix } from "../../../core/ball/matrix/ball_matrix.ts";
import { wideToNumber } from "../../../core/ball/scalar/wide.ts";
import { fromRows, tabulate } from "../../../core/linalg/dense/matrix.ts";
import { seededRandom } from "../../../core/plugin/run/random.ts";
import { assertInDisc, berkowitz, dyadicOf } from "../../../tests/oracle/charpoly.ts";
import { exponentialRest, higherOrders } from "./resolvent.ts";
import { spectralEnclosure } from "./spectral.ts";

Deno.test("the rest of the exponential series is bounded", () => {
  for (const s of [0.01, 1, 2.9, 3, 50]) assert.ok(exponentialRest(s) >= Math.expm1(s) - s);
  assert.equal(exponentialRest(NaN), Infinity);
});

Deno.test("the higher orders are nearly attained by a multiple of the identity", () => {
  const n = 16, one = BallMatrix.identity(n), gaps = BallMatrix.exact(tabulate(1, n, () => 2));
  const [bound] = higherOrders({ vectors: one, inverse: one }, 1 / 16)(gaps, 2);
  const truth = (1 + 1 / 64) ** n - 1 - n / 64;
  assert.ok(bound >= truth && bound < 1.1 * truth);
});

Deno.test("the resolvent's norm is that of a skew basis", () => {
  const [vectors, inverse] = [3, -3].map((x) => BallMatrix.exact(fromRows([[1, x], [0, 1]])));
  // V·diag(1, −1)·V⁻¹ = [1 −6; 0 −1].
  const [bound] = higherOrders({ vectors, inverse }, 0.1)(BallMatrix.exact(fromRows([[1, -1]])), 1);
  assert.ok(Math.abs(bound / exponentialRest(0.1 * Math.sqrt(38)) - 1) < 1e-9);
});

Deno.test("wide radii cost little beyond the first order", () => {
  const { integer } = seededRandom(1), mid = tabulate(24, 24, () => integer(-64, 64) / 32);
  const [narrow, wide] = [2 ** -40, 2 ** -12].map((r) =>
    spectralEnclosure(BallMatrix.fromParts(mid, mid.re.map(() => r)), true)
  );
  const truth = berkowitz(mid, tabulate(24, 24, () => 2 ** -12));
  wide.forEach((c, k) => {
    assertInDisc(truth[k], [c, dyadicOf(c.rad.fraction, 0, c.rad.exponent)], `c${k}`);
    assert.ok(wideToNumber(c.rad) <= 1.5 * 2 ** 28 * wideToNumber(narrow[k].rad));
  });
});
