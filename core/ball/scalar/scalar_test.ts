import assert from "node:assert/strict";
import { pick } from "../../../tests/oracle/draw.ts";
import * as oracle from "../../../tests/oracle/exact.ts";
import { forRandom } from "../../../tests/oracle/property.ts";
import { exponentOf, ldexp, productError, toDyadic } from "./binary64.ts";
import { ballFromRatio } from "./ratio.ts";
import * as round from "./rounding.ts";
import * as scalar from "./scalar.ts";

const single = (x) => ({ rows: 1, cols: 1, re: [x], im: null });
const exact = (x) => oracle.exact(single(x));
const balls = ({ mid, low, rad }) => ({ mid: single(mid), low: single(low), rad: [rad] });
const atMost = (x, y) => assert.ok(oracle.subtract(x, y).re[0] <= 0n);
const squared = (x) => oracle.multiply(x, x);

function drawDouble(random) {
  const [least, most] = pick(random, [[-2, 2], [-1074, -1000], [-560, -500], [-500, 500]]);
  return random.normal() * 2 ** random.integer(least, most);
}

function drawScalar(random) {
  const mid = drawDouble(random), low = mid * pick(random, [0, 2 ** -54, 0.3]) * random.normal();
  return { mid, low, rad: Math.abs(mid) * pick(random, [0, 0, 1e-30, 1e-3, 2]) * random.uniform() };
}

Deno.test("directed operations lie on their side of the exact result", () => {
  forRandom(1500, (random) => {
    const a = drawDouble(random), b = drawDouble(random), x = exact(a), y = exact(b);
    const between = (low, truth, high) => {
      if (Number.isFinite(low)) atMost(exact(low), truth);
      if (Number.isFinite(high)) atMost(truth, exact(high));
    };
    between(round.addDown(a, b), oracle.add(x, y), round.addUp(a, b));
    between(round.subDown(a, b), oracle.subtract(x, y), round.subUp(a, b));
    between(round.mulDown(a, b), oracle.multiply(x, y), round.mulUp(a, b));
    if (b !== 0) between(round.divDown(a, b), oracle.solve(y, x), round.divUp(a, b));
    const size = Math.abs(a), square = oracle.add(squared(x), squared(y));
    atMost(squared(exact(round.sqrtDown(size))), exact(size));
    atMost(exact(size), squared(exact(round.sqrtUp(size))));
    atMost(squared(exact(round.hypotDown(a, b))), square);
    atMost(square, squared(exact(round.hypotUp(a, b))));
    assert.ok(round.hypotUp(a, b) <= Math.hypot(a, b) * (1 + 1e-14) + 1e-322);
  });
});

Deno.test("bounds of sums hold where every addition rounds down", () => {
  const tiny = 2 ** -53;
  for (const [terms, bound] of [[16, round.sumUp(1)], [1000, round.longSumUp(1, 1000)]]) {
    atMost(oracle.add(exact(1), oracle.scale(exact(tiny), BigInt(terms - 1))), exact(bound));
  }
  atMost(oracle.scale(exact(1), 1000n, 2n ** 53n - 1000n), exact(round.gamma(1000)));
});

Deno.test("exponents, dyadic forms and product errors are exact", () => {
  assert.deepEqual([1, 0.75, 5e-324, 2 ** 1023, -4].map(exponentOf), [0, -1, -1074, 1023, 2]);
  assert.deepEqual([ldexp(5e-324, 2097), ldexp(2 ** 1023, -2097), ldexp(1, -1e9)], [
    2 ** 1023,
    5e-324,
    0,
  ]);
  assert.deepEqual(toDyadic(-1e-323), { mantissa: -2n, exponent: -1074 });
  forRandom(300, (random) => {
    const a = random.normal() * 2 ** pick(random, [0, 1020, -1060]),
      b = random.normal() * (Math.abs(a) < 1e-300 ? 2 ** 200 : 2 ** -30);
    for (const [p, q] of [[a, b], [b, a]]) {
      const parts = oracle.add(exact(p * q), exact(productError(p, q, p * q)));
      assert.equal(oracle.subtract(parts, oracle.multiply(exact(p), exact(q))).re[0], 0n);
    }
  });
});

Deno.test("scalar balls hold the exact results of their endpoints", () => {
  forRandom(1500, (random) => {
    const a = drawScalar(random), b = drawScalar(random), choose = (k) => random.integer(0, k - 1);
    const x = oracle.vertex(balls(a), choose), y = oracle.vertex(balls(b), choose);
    oracle.assertContains(balls(scalar.ballAdd(a, b)), oracle.add(x, y));
    oracle.assertContains(balls(scalar.ballSub(a, b)), oracle.subtract(x, y));
    oracle.assertContains(balls(scalar.ballMul(a, b)), oracle.multiply(x, y));
    oracle.assertContains(balls(scalar.ballLdexp(a, -540)), oracle.scale(x, 1n, 1n << 540n));
    atMost(exact(scalar.lowerOf(a)), x);
    atMost(x, exact(scalar.upperOf(a)));
    const quotient = scalar.ballDiv(a, b), root = scalar.ballSqrt(a);
    if (Number.isFinite(quotient.rad + quotient.mid)) {
      oracle.assertContains(balls(quotient), oracle.solve(y, x));
    }
    if (!Number.isFinite(root.rad)) return;
    const center = oracle.center(balls(root)), left = oracle.subtract(center, exact(root.rad));
    atMost(x, squared(oracle.add(center, exact(root.rad))));
    if (left.re[0] > 0n) atMost(squared(left), x);
  });
});

Deno.test("scalar points keep about 31 digits, and bad operands give no bound", () => {
  const { ball, ballDiv, ballMul, ballSqrt } = scalar, third = ballDiv(ball(1), ball(3));
  for (const x of [third, ballMul(third, third), ballSqrt(third)]) {
    oracle.assertNarrow(balls(x), 1e-30);
  }
  assert.deepEqual(ballMul(ball(3), ball(5)), ball(15));
  for (
    const x of [ballDiv(ball(1), ball(1, 1)), ballSqrt(ball(1, 2)), ballMul(ball(0), ball(1, NaN))]
  ) {
    assert.ok(Number.isNaN(x.rad));
  }
});

Deno.test("ratios are enclosed at every size", () => {
  forRandom(300, (random) => {
    const p = BigInt(random.integer(-1e15, 1e15)) * 7n ** BigInt(random.integer(0, 300));
    const q = BigInt(random.integer(1, 1e15)) * 3n ** BigInt(random.integer(0, 900));
    const x = balls(ballFromRatio(p, q));
    oracle.assertContains(x, oracle.scale(exact(1), p, q));
    oracle.assertNarrow(x, 1e-31);
  });
  assert.deepEqual(ballFromRatio(-3n, 8n), { mid: -0.375, low: 0, rad: 0 });
});
