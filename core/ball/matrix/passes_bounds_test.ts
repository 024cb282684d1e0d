/** The directed bounds of the SIMD passes, against exact arithmetic, down to the subnormal range. */
import assert from "node:assert/strict";
import { pick } from "../../../tests/oracle/draw.ts";
import { forRandom } from "../../../tests/oracle/property.ts";
import { fromRows } from "../../linalg/dense/matrix.ts";
import { toDyadic } from "../scalar/binary64.ts";
import { BallMatrix } from "./ball_matrix.ts";
import { distanceFromIdentity, magnitude, mignitude } from "./magnitude.ts";
import { productUp } from "./nonnegative.ts";
import { maxUp } from "./norms.ts";
import { isBelow, plusUp, ratioUp, scaledUp } from "./radii.ts";
import { scaleByPow2 } from "./scaling.ts";

const ONE = 1n << 1074n;

/** The double in units of 2⁻¹⁰⁷⁴. */
function units(x) {
  const { mantissa, exponent } = toDyadic(x);
  return mantissa << BigInt(exponent + 1074);
}

/** Rows of positive numbers of one random scale, long enough for both lanes and an odd last entry. */
function forRows(check) {
  forRandom(150, (random) => {
    const scale = pick(random, [1, 1, 1e-200, 1e200, 1e-160, 1e-320]);
    const row = (size = scale) =>
      Array.from({ length: 41 }, () => size * (0.01 + random.uniform()));
    check(row, random);
  });
}

Deno.test("sums, products and quotients of radii are rounded up", () => {
  forRows((row, random) => {
    const [p, q, r] = [row(), row(), row(1)], [a, b, c] = [p, q, r].map((x) => fromRows([x]));
    const t = random.uniform(),
      sum = plusUp(a, b).re,
      product = scaledUp(a, t).re,
      ratio = ratioUp(a, c);
    p.forEach((x, i) => {
      assert.ok(units(sum[i]) >= units(x) + units(q[i]));
      assert.ok(units(product[i]) * ONE >= units(x) * units(t));
      assert.ok(units(ratio) * units(r[i]) >= units(x) * ONE);
    });
  });
});

Deno.test("moduli lie between their bounds", () => {
  forRows((row) => {
    const [re, im] = [row(), row()], z = BallMatrix.exact(fromRows([re], [im]));
    const upper = magnitude(z).re, lower = mignitude(z).re;
    re.forEach((x, i) => {
      const square = units(x) ** 2n + units(im[i]) ** 2n;
      assert.ok(units(lower[i]) ** 2n <= square && square <= units(upper[i]) ** 2n);
      assert.ok(upper[i] - lower[i] <= 3e-15 * upper[i] + 3e-323);
    });
  });
});

Deno.test("so do the members of real balls", () => {
  forRows((row, random) => {
    const mid = row(),
      [low, rad] = [0, 1].map(() => row().map((x) => x * pick(random, [0, 1e-17, 1e-3])));
    const x = BallMatrix.fromParts(fromRows([mid]), Float64Array.from(rad), fromRows([low]));
    const upper = magnitude(x).re, lower = mignitude(x).re, largest = units(maxUp(x));
    mid.forEach((m, i) => {
      const reach = units(low[i]) + units(rad[i]);
      assert.ok(units(upper[i]) >= units(m) + reach && largest >= units(m) + reach);
      assert.ok(lower[i] === 0 || units(lower[i]) <= units(m) - reach);
    });
  });
});

Deno.test("a comparison is not deceived by the rounding of a product", () => {
  const one = (x) => fromRows([[x]]), eta = Number.MIN_VALUE;
  // 1.75η is rounded to 2η, and exceeds η.
  assert.ok(isBelow(one(1), one(2), one(0.75)) && !isBelow(one(1.5), one(2), one(0.75)));
  assert.ok(!isBelow(one(2 * eta), one(7 * eta), one(0.25)));
  assert.ok(!isBelow(one(1), one(1)) && !isBelow(one(NaN), one(1)) && !isBelow(one(1), one(NaN)));
});

Deno.test("a scaling that underflows keeps the radius and adds what the midpoint lost", () => {
  const x = BallMatrix.fromParts(fromRows([[1.5]]), Float64Array.of(2));
  const { mid, rad } = scaleByPow2(x, -1074);
  assert.ok(2n * (units(mid.re[0]) - units(rad[0])) <= -1n);
});

Deno.test("a product of small nonnegative entries does not vanish", () => {
  assert.ok(productUp(fromRows([[1e-200]]), fromRows([[1e-200]])).re[0] > 0);
});

Deno.test("the distance from the identity counts every part of the diagonal", () => {
  const x = BallMatrix.fromParts(
    fromRows([[0.5, -3], [0, 3]]),
    Float64Array.of(0.125, 1, 0, 2),
    fromRows([[-0.25, 0], [0, 1]]),
  );
  distanceFromIdentity(x).re.forEach((bound, i) => {
    const exact = [0.875, 4, 0, 5][i];
    assert.ok(bound >= exact && bound <= exact * (1 + 1e-14));
  });
});
