import assert from "node:assert/strict";
import { approximately, fixed, liesBetween, ORACLE } from "../../../tests/oracle/elementary.ts";
import { runs } from "../../../tests/oracle/runs.ts";
import { seededRandom } from "../../plugin/run/random.ts";
import { interval, isBounded } from "../scalar/interval.ts";
import * as ranges from "./elementary_interval.ts";

const { intervalCos, intervalCosh, intervalExp, intervalLog, intervalSin, intervalTan } = ranges;

for (const [exported, f] of Object.entries(ranges)) {
  const name = exported.slice("interval".length).toLowerCase();

  Deno.test(`the range of ${name} holds sampled values, and a point's is two ulps wide`, () => {
    const random = seededRandom(3),
      [from, span] = { log: [0, 9], tan: [1.6, 1.5], asin: [-1, 1], acos: [-1, 1] }[name] ??
        [-9, 9];
    for (let i = 0; i < runs(10); i++) {
      const lo = from + span * random.uniform(), hi = lo + span * random.uniform();
      const y = f(interval(lo, hi));
      for (const t of [lo, hi, lo + (hi - lo) * random.uniform()]) {
        const truth = ORACLE[name](fixed(t)), point = f(interval(t));
        for (const z of [y, point]) assert.ok(liesBetween(truth, fixed(z.lo), fixed(z.hi)));
        assert.ok(point.hi - point.lo <= 2 ** -51 * Math.abs(approximately(truth)));
      }
    }
  });

  Deno.test(`the range of ${name} over an unbounded interval is undefined`, () => {
    for (const x of [interval(NaN), interval(1, Infinity), interval(-Infinity, 1)]) {
      assert.ok(!isBounded(f(x)));
    }
  });
}

Deno.test("a range reaches an extremum exactly if the interval holds one", () => {
  assert.equal(intervalSin(interval(1, 2)).hi, 1);
  assert.equal(intervalSin(interval(-2, -1)).lo, -1);
  assert.equal(intervalCos(interval(-4, -3)).lo, -1);
  assert.equal(intervalCos(interval(-1, 0.5)).hi, 1);
  assert.equal(intervalCosh(interval(-1, 2)).lo, 1);
  assert.ok(intervalSin(interval(1.6, 4.7)).hi < 1 && intervalSin(interval(1.6, 4.7)).lo > -1);
  assert.deepEqual(intervalSin(interval(1e300, 2e300)), interval(-1, 1));
  assert.equal(intervalExp(interval(-1e4, 0)).lo, 0);
});

Deno.test("a pole or the edge of a domain is refused to the last bit", () => {
  const below = Math.PI / 2, above = below + 2 ** -52;
  assert.ok(isBounded(intervalTan(interval(-below, below))));
  assert.ok(isBounded(intervalTan(interval(above, 4))));
  assert.ok(!isBounded(intervalTan(interval(below, above))));
  assert.ok(!isBounded(intervalTan(interval(0.1, 0.2 + Math.PI))));
  assert.ok(!isBounded(intervalLog(interval(0, 1))));
  assert.ok(isBounded(intervalLog(interval(5e-324, 1))));
});
