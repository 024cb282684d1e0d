import assert from "node:assert/strict";
import { fixed } from "../../../tests/oracle/elementary.ts";
import { runs } from "../../../tests/oracle/runs.ts";
import { seededRandom } from "../../plugin/run/random.ts";
import * as I from "./interval.ts";

const { interval, isBounded } = I;
const ONE = fixed(1);
const ends = (x) => [fixed(x.lo), fixed(x.hi)];

/** Asserts that x holds every fraction, and that its ends are within three ulps of the extremes. */
function assertRange(x, fractions) {
  const below = (t, [p, q]) => q > 0n ? fixed(t) * q <= p * ONE : fixed(t) * q >= p * ONE;
  const above = (t, [p, q]) => below(-t, [-p, q]);
  assert.ok(fractions.every((f) => below(x.lo, f) && above(x.hi, f)), JSON.stringify(x));
  const margin = (t) => 3 * 2 ** -52 * Math.abs(t) + 2e-323;
  assert.ok(fractions.some((f) => above(x.lo + margin(x.lo), f)));
  assert.ok(fractions.some((f) => below(x.hi - margin(x.hi), f)));
}

Deno.test("the four operations give the range, at every scale", () => {
  const random = seededRandom(4);
  const draw = () => {
    const scale = 2 ** [0, 0, -530, -1050, 500][random.integer(0, 4)];
    const end = () =>
      scale * (random.integer(0, 3) ? 8 * random.uniform() - 4 : random.integer(-2, 2));
    return interval(...[end(), end()].sort((s, t) => s - t));
  };
  for (let i = 0; i < runs(300); i++) {
    const a = draw(), b = draw(), all = (f) => ends(a).flatMap((s) => ends(b).map((t) => f(s, t)));
    assertRange(I.intervalAdd(a, b), all((s, t) => [s + t, ONE]));
    assertRange(I.intervalSub(a, b), all((s, t) => [s - t, ONE]));
    assertRange(I.intervalMul(a, b), all((s, t) => [s * t, ONE * ONE]));
    const quotient = I.intervalDiv(a, b), largest = I.intervalMagnitude(a) / I.intervalMignitude(b);
    if (largest < 1e308) assertRange(quotient, all((s, t) => [s, t]));
    else assert.ok(!isBounded(quotient));
    const size = I.intervalMagnitude(a), [lo, hi] = ends(I.intervalSqrt(interval(size)));
    assert.ok(
      lo * lo <= fixed(size) * ONE && fixed(size) * ONE <= hi * hi && (hi - lo) << 50n <= hi,
    );
    const parts = { mid: a.lo, low: a.hi * 2 ** -55, rad: Math.abs(b.lo) };
    const [from, to] = ends(I.intervalOfBall(parts)), center = fixed(parts.mid, parts.low);
    assert.ok(from <= center - fixed(parts.rad) && center + fixed(parts.rad) <= to);
  }
});

Deno.test("exact operations stay exact, and powers know their sign", () => {
  assert.deepEqual(I.intervalDiv(interval(3, 6), interval(3)), interval(1, 2));
  assert.deepEqual(I.intervalSqrt(interval(0, 9)), interval(0, 3));
  assert.deepEqual(I.intervalPower(interval(-2, 3), 3), interval(-8, 27));
  assert.deepEqual(I.intervalPower(interval(-3, -2), 5), interval(-243, -32));
  const square = I.intervalPower(interval(-3, 2), 2);
  assert.ok(square.lo === 0 && square.hi === 9);
});

Deno.test("overflow and undefined values never turn into a bound", () => {
  const huge = interval(Number.MAX_VALUE), zero = interval(0);
  const results = [
    I.intervalAdd(huge, huge),
    I.intervalMul(huge, interval(-2)),
    I.intervalMul(zero, I.UNDEFINED),
    I.intervalDiv(zero, interval(1, Infinity)),
    I.intervalPower(I.UNDEFINED, 3),
    I.intervalSqrt(interval(-5e-324, 1)),
  ];
  for (const x of results) assert.ok(!isBounded(x));
});
