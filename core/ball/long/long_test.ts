import assert from "node:assert/strict";
import { balls } from "../../../tests/bounds.ts";
import { drawBall, pick, STYLES } from "../../../tests/oracle/draw.ts";
import { fixed, ORACLE } from "../../../tests/oracle/elementary.ts";
import * as oracle from "../../../tests/oracle/exact.ts";
import { assertBits, assertContains, center, vertex } from "../../../tests/oracle/long.ts";
import { forRandom } from "../../../tests/oracle/property.ts";
import { scalar } from "../../../tests/oracle/strings.ts";
import * as m from "../matrix/mod.ts";
import { multiply } from "../product/mod.ts";
import { approximateInverse, solve } from "../verify/mod.ts";
import * as long from "./mod.ts";

const ratios = (rows, cols, entry) =>
  long.fromRatios({
    rows,
    cols,
    re: Array.from({ length: rows * cols }, (_, k) => entry(Math.floor(k / cols), k % cols)),
  });

/** A long matrix with full mantissas, and one of its members. */
function draw(random, rows, cols, slices, wish = {}) {
  const style = pick(random, STYLES), complex = random.uniform() < 0.3;
  const radius = pick(random, [0, 0, 1e-50, 0.5]);
  let x = long.lengthen(
    drawBall(random, { rows, cols, style, complex, radius, low: true, ...wish }),
    { slices },
  );
  if (random.uniform() < 0.7) x = m.hadamard(x, long.fromRatio([1n, 7n]));
  if (x.long.rad && !(wish.radius ?? radius)) x = m.midpoint(x);
  return [x, vertex(x, (k) => random.integer(0, k - 1))];
}

Deno.test("sums, entrywise products, scalings and rearrangements hold every member", () => {
  forRandom(60, (random) => {
    const slices = random.integer(6, 14), [a, x] = draw(random, 2, 3, slices);
    const [b, y] = draw(random, 2, 3, slices), e = random.integer(0, 3000);
    assertContains(m.add(a, b), oracle.add(x, y));
    assertContains(
      m.subtract(a, long.shorten(a).isFinite() ? long.shorten(a) : a),
      oracle.subtract(x, x),
    );
    assertContains(m.negate(m.hadamard(a, b)), oracle.scale(oracle.hadamard(x, y), -1n));
    assertContains(
      m.combine([[3, a], [-0.5, b]]),
      oracle.add(oracle.scale(x, 3n), oracle.scale(y, -1n, 2n)),
    );
    assertContains(m.scaleByPow2(a, -e), oracle.scale(x, 1n, 1n << BigInt(e)));
    assertContains(m.scaleByDiagonals(a, [e, e], [1, 1, 1]), oracle.scale(x, 2n << BigInt(e)));
    assertContains(m.adjoint(a), oracle.adjoint(x));
    assertContains(m.submatrix(m.fromBlocks([[a, b]]), { row: 0, col: 3, rows: 2, cols: 3 }), y);
    assertContains(m.imagPart(a), { ...x, re: x.im, im: x.im.map(() => 0n) });
    const gram = oracle.multiply(x, oracle.adjoint(x));
    const product = multiply(a, m.adjoint(a), { hermitian: true });
    assertContains(m.addIdentity(product, 1), oracle.add(gram, oracle.identity(2)));
  });
});

Deno.test("products hold every member, whatever the shape and range", () => {
  forRandom(50, (random) => {
    const slices = random.integer(6, 12),
      [rows, inner, cols] = [1, 2, 1].map((least) => random.integer(least, 9));
    const [a, x] = draw(random, rows, inner, slices), [b, y] = draw(random, inner, cols, slices);
    assertContains(multiply(a, b), oracle.multiply(x, y));
  });
});

Deno.test("products stay exact where all limbs are at their largest", () => {
  // Every limb is 2²¹ − 1, so that no sum cancels and every bit counts.
  const value = [0, 1, 2, 3, 4, 5, 6, 7].reduce((sum) => (sum << 22n) + (1n << 21n) - 1n, 0n);
  for (const shift of [0n, 1n, 2n, 3n]) {
    const entry = (value >> 2n << shift) + (value >> 176n), den = 1n << 176n, k = 2500;
    for (const each of [entry, ((1n << 19n) << 176n) + value]) {
      const row = ratios(1, k, () => [each, den]),
        truth = scalar(BigInt(k) * each * each, den * den);
      for (const slices of [7, 20]) {
        const product = multiply(row, m.transpose(row), { slices });
        assertContains(product, truth);
        assert.equal(long.isExact(product), slices === 20);
      }
    }
  }
});

Deno.test("a graded product keeps its small entries and its zeros", () => {
  const n = 12, up = Array.from({ length: n }, (_, i) => 5000 * i), down = up.map((e) => -e);
  const dense = ratios(n, n, (i, j) => [1n, BigInt(i + 2 * j + 3)]);
  const upper = ratios(n, n, (i, j) => [i > j ? 0n : 1n, BigInt(i + 2 * j + 3)]);
  const graded = m.scaleByDiagonals(long.lengthen(dense, { slices: 10 }), up, down);
  assertBits(m.scaleByDiagonals(multiply(graded, graded), down, up), 210, true);
  assertBits(multiply(upper, upper, { slices: 10 }), 210, true);
});

Deno.test("a typed number is there at any precision, through sums and rearrangements", () => {
  const third = ratios(1, 2, (_, j) => [1n, 3n + 4n * BigInt(j)]), point = balls([[1], [2]]);
  const x = m.add(m.scale(m.negate(m.transpose(third)), 3), point);
  point.mid.re.fill(NaN);
  assert.ok(long.isExact(x) && !x.isPoint() && !x.long);
  const longer = long.lengthen(x, { slices: 200 });
  assertContains(longer, { rows: 2, cols: 1, re: [0n, 11n], im: [0n, 0n], den: 7n });
  assertBits(longer, 4400);
  assert.ok(!long.isExact(m.add(third, m.widen(third, 1e-3))));
  const wide = long.fromRatios({ rows: 1, cols: 1, re: [[1n, 2n]], rad: [[1n, 3n]] });
  assertContains(long.lengthen(wide, { slices: 8 }), scalar(5n, 6n));
});

Deno.test("sets are compared at full length", () => {
  const third = m.midpoint(long.lengthen(long.fromRatio([1n, 3n]), { slices: 100 }));
  const tiny = (e) => m.scaleByPow2(long.lengthen(balls([[1]]), { slices: 100 }), e);
  const region = long.widenBy(third, tiny(-2000));
  assert.ok(m.isInside(m.add(third, tiny(-2001)), region));
  assert.ok(!m.isInside(m.add(third, m.scale(tiny(-2000), 1.001)), region));
  assert.ok(m.meets(m.add(third, tiny(-2000)), region));
  assert.ok(!m.meets(m.add(third, tiny(-1999)), region));
  assert.deepEqual([long.radiusExponent(m.intersect(m.widen(third, 1), region))], [-1999]);
  assert.equal(long.sizeExponent(long.deviation(region)), -1999);
  assert.ok(long.isBounded(tiny(5000)) && !tiny(5000).isFinite());
  assert.ok(!long.isBounded(multiply(balls([[NaN]]), third)));
  assert.ok(!long.isBounded(m.scaleByPow2(third, 1e14)));
  assert.ok(m.scaleByPow2(third, -1e14).rad[0] > 0);
});

Deno.test("reciprocals and bounds of moduli hold every member", () => {
  forRandom(40, (random) => {
    const slices = random.integer(6, 40), [a, x] = draw(random, 1, 1, slices, { style: "wild" });
    const inverse = m.reciprocal(a), square = oracle.multiply(x, oracle.adjoint(x));
    assertContains(inverse, oracle.solve(x, oracle.identity(1)));
    if (long.isExact(a)) assertBits(inverse, 22 * slices);
    const excess = (bound) =>
      oracle.subtract(oracle.multiply(center(bound), center(bound)), square).re[0];
    assert.ok(excess(long.upperModuli(a)) >= 0n && excess(long.lowerModuli(a)) <= 0n);
  });
  assert.ok(
    !long.isBounded(m.reciprocal(long.lengthen(balls([[1]], { rad: [[1]] }), { slices: 6 }))),
  );
});

Deno.test("elementary functions agree with the oracle to 1000 bits", () => {
  const precision = long.longPrecision(1000), one = fixed(1), slack = scalar(1n, 1n << 1200n);
  const functions = {
    exp: long.entryExp,
    log: long.entryLog,
    cos: (x, p) => long.entryCosSin(x, p)[0],
    sin: (x, p) => long.entryCosSin(m.toComplex(x), p)[1],
  };
  for (const [name, f] of Object.entries(functions)) {
    for (const value of [0.375, 21.5]) {
      const y = f(balls([[value]]), precision);
      assertContains(y, scalar(ORACLE[name](fixed(value)), one), slack);
      assertBits(y, 990);
      for (const end of [-0.25, 0.25]) {
        const wide = f(balls([[value]], { rad: [[0.25]] }), long.longPrecision(0));
        assertContains(wide, scalar(ORACLE[name](fixed(value + end)), one), slack);
      }
    }
  }
  assertContains(long.pi(precision), scalar(4n * ORACLE.atan(one), one), slack);
  const huge = m.scaleByPow2(long.lengthen(balls([[9]]), precision), 20000);
  assertContains(long.entrySqrt(huge, precision), scalar(3n << 10000n));
  const logs = long.entryLog(balls([[-1, 0, 1]]), precision);
  assert.deepEqual(Array.from(logs.rad, Number.isNaN), [true, true, false]);
  assert.ok(!long.isBounded(long.entryLog(m.toComplex(balls([[-1]])), precision)));
});

Deno.test("solves hold every member, at any range", () => {
  forRandom(25, (random) => {
    const n = random.integer(1, 4), slices = random.integer(6, 12);
    const wish = {
      style: pick(random, ["normal", "graded"]),
      radius: pick(random, [0, 1e-50, 1e-4]),
    };
    const [a, x] = draw(random, n, n, slices, wish), [b, y] = draw(random, n, 2, slices, wish);
    const solution = solve(a, b);
    assertContains(solution, oracle.solve(x, y));
    if (wish.radius === 0) assertBits(solution, 22 * slices - 30);
  });
});

Deno.test("Hilbert 40 is solved and inverted, and a singular matrix is not", () => {
  const n = 40, a = ratios(n, n, (i, j) => [1n, BigInt(i + j + 1)]), precision = { slices: 20 };
  const x = solve(a, m.submatrix(a, { row: 0, col: 0, rows: n, cols: 1 }), precision);
  const unit = Array.from({ length: n }, (_, i) => i === 0 ? 1n : 0n);
  assertContains(x, { rows: n, cols: 1, re: unit, im: unit.map(() => 0n), den: 1n });
  assertBits(x, 200);
  const r = approximateInverse(a, precision, 100);
  assert.ok(long.sizeExponent(m.addIdentity(multiply(r, a, precision), -1)) < -90);
  assert.equal(
    solve(ratios(3, 3, (i, j) => [BigInt(3 * i + j), 10n]), balls([[1], [2], [4]]), precision),
    null,
  );
});

Deno.test("the product of two radii counts, and so does a remainder beyond every limb", () => {
  const ones = new Array(6).fill(new Array(6).fill(1)), wide = balls(ones, { rad: ones });
  const top = oracle.vertex(wide, () => 0);
  assertContains(multiply(wide, wide, { slices: 6 }), oracle.multiply(top, top));
  const den = 3n << 400n;
  assertContains(
    long.lengthen(long.fromRatio([den + 1n, den]), { slices: 6 }),
    scalar(den + 1n, den),
  );
});
