import assert from "node:assert/strict";
import { fixed, liesBetween, ORACLE, ORACLE_OF_TWO } from "../../../tests/oracle/elementary.ts";
import { forRandom } from "../../../tests/oracle/property.ts";
import { BALLS, INTERVALS } from "../autodiff/arithmetics.ts";
import { interval, isBounded } from "../scalar/interval.ts";
import { ball } from "../scalar/scalar.ts";

const inBall = ({ mid, low, rad }, t) =>
  liesBetween(t, fixed(mid, low, -rad), fixed(mid, low, rad));
const inRange = ({ lo, hi }, t) => liesBetween(t, fixed(lo), fixed(hi));
const PI = 4n * ORACLE.atan(fixed(1));

Deno.test("atan2, min and max hold their values all over a rectangle", () => {
  forRandom(25, (random) => {
    const [a, b] = [0, 1].map(() => ball(random.integer(-6, 6) / 2, random.integer(0, 3) / 2));
    const sides = [a, b].map(({ mid, rad }) => interval(mid - rad, mid + rad));
    for (const [name, truth] of Object.entries(ORACLE_OF_TWO)) {
      const thin = BALLS.pairs[name](a, b), wide = INTERVALS.pairs[name](...sides);
      if (name === "atan2" && sides.every(({ lo, hi }) => lo <= 0 && hi >= 0)) {
        assert.ok(!BALLS.isFinite(thin) && !isBounded(wide));
        continue;
      }
      for (const [s, t] of [[-1, -1], [-1, 1], [1, -1], [1, 1], [0, 0.5]]) {
        const value = truth(fixed(a.mid, s * a.rad), fixed(b.mid, t * b.rad));
        assert.ok(inBall(thin, value) && inRange(wide, value), `${name} ${a.mid} ${b.mid}`);
      }
    }
  });
});

Deno.test("atan2 of a point has 29 digits in every octant, on the axes and at any scale", () => {
  const points = [-2, -1, 0, 1, 2].flatMap((y) => [-1.5, 0, 1.5].map((x) => [y, x]));
  for (const [y, x] of [...points, [1e-200, -1e100], [-1e-200, -1e100], [1e200, 1e-200]]) {
    if (x === 0 && y === 0) continue;
    const angle = BALLS.pairs.atan2(ball(y), ball(x));
    assert.ok(inBall(angle, ORACLE_OF_TWO.atan2(fixed(y), fixed(x))) && angle.rad < 1e-29);
  }
});

Deno.test("atan2 is π on its cut, and takes both sides' values across it", () => {
  const touching = INTERVALS.pairs.atan2(interval(0, 1), interval(-2, -1));
  assert.ok(inRange(touching, PI) && touching.lo > 2.35);
  for (const [lo, hi] of [[-1, 0], [-1, 1]]) {
    const wide = INTERVALS.pairs.atan2(interval(lo, hi), interval(-2, -1));
    const thin = BALLS.pairs.atan2(ball((lo + hi) / 2, (hi - lo) / 2), ball(-2));
    for (const t of [PI, -PI + fixed(1e-9)]) assert.ok(inRange(wide, t) && inBall(thin, t));
  }
});

Deno.test("asin and acos hold their values up to the ends of their domain, and no farther", () => {
  for (const name of ["asin", "acos"]) {
    for (const t of [-1, -1 + 2 ** -53, -0.7, 0, 1e-100, 0.5, 0.75, 1 - 2 ** -53, 1]) {
      const y = BALLS.functions[name](ball(t));
      assert.ok(inBall(y, ORACLE[name](fixed(t))) && y.rad <= 1e-29 * Math.abs(y.mid), `${t}`);
    }
    const thin = BALLS.functions[name](ball(0.25, 0.5));
    for (const t of [-0.25, 0.75]) assert.ok(inBall(thin, ORACLE[name](fixed(t))));
    assert.ok(!BALLS.isFinite(BALLS.functions[name](ball(1, 1e-30))));
    assert.ok(!isBounded(INTERVALS.functions[name](interval(-1 - 2 ** -52, 0))));
  }
});

Deno.test("abs holds both sides of its kink, and nothing hides an unknown value", () => {
  assert.deepEqual(INTERVALS.functions.abs(interval(-3, 1)), interval(0, 3));
  for (const t of [0, 3]) assert.ok(inBall(BALLS.functions.abs(ball(-1, 2)), fixed(t)));
  assert.deepEqual(BALLS.functions.abs(ball(-2)), ball(2));
  for (const name in ORACLE_OF_TWO) {
    for (const x of [ball(NaN), ball(-Infinity), ball(Infinity), ball(1, Infinity)]) {
      for (const pair of [[x, ball(2)], [ball(2), x]]) {
        assert.ok(!BALLS.isFinite(BALLS.pairs[name](...pair)), name);
        assert.ok(!isBounded(INTERVALS.pairs[name](...pair.map(INTERVALS.fromBall))), name);
      }
    }
  }
});
