import assert from "node:assert/strict";
import { lengthen, longPrecision } from "../../core/ball/long/mod.ts";
import { add, BallMatrix, scaleByPow2, subtract } from "../../core/ball/matrix/mod.ts";
import { fromRows } from "../../core/linalg/dense/mod.ts";
import * as oracle from "../../tests/oracle/exact.ts";
import { scalar } from "../../tests/oracle/systems.ts";
import { sideAt } from "./bisection.ts";
import { endsOf, hullOf, maximumOf, signOf } from "./ends.ts";
import { isStableByComparison, sideByInertia } from "./inertia.ts";
import { inModes, matrixOf } from "./loop.ts";
import { fromSpectrum } from "./spectral.ts";
import { halvesAt, sideByPieces } from "./subdivision.ts";

const set = (mid, rad, im) =>
  BallMatrix.fromParts(fromRows(mid, im), rad ? fromRows(rad).re : null);
const one = (mid, rad) => set([[mid]], [[rad]]);
const holds = (x, ...values) => values.forEach((v) => oracle.assertContains(x, scalar(v)));

Deno.test("signs, maxima and hulls hold both ends, at any size", () => {
  assert.deepEqual([one(1, 0.5), one(1, 1), one(-1, 1), one(-1, 0.5), one(NaN, 0)].map(signOf), [
    1,
    0,
    0,
    -1,
    0,
  ]);
  holds(maximumOf(one(0, 4), one(2, 1)), 1, 4);
  holds(maximumOf(one(2, 1), one(0, 4)), 1, 4);
  assert(endsOf(maximumOf(one(0, 4), one(2, 1))).lo > 0.99);
  holds(hullOf(one(1, 0.5), one(8, 1)), 0.5, 9);
  const unit = lengthen(one(1, 0), longPrecision(2200)), tiny = scaleByPow2(unit, -2000);
  const above = subtract(maximumOf(unit, add(unit, tiny)), unit);
  assert.equal(signOf(above), 1);
  holds(scaleByPow2(subtract(hullOf(unit, add(unit, tiny)), unit), 2000), 0, 1);
});

Deno.test("the spectral radius holds both ends of a disc, and the abscissa the farthest disc", () => {
  const goal = { digits: 15 };
  holds(fromSpectrum(set([[3]], [[1]], [[4]]), true, goal).value, 4, 6);
  holds(fromSpectrum(set([[-2, 0], [0, -3]], [[0, 0], [0, 2]]), false, goal).value, -2, -1);
});

Deno.test("inertia decides a defective set, and never one that holds both kinds", () => {
  const chain = (x, r) => set([[x, 1, 0], [0, x, 1], [0, 0, x]], Array(3).fill([r, r, r]));
  assert.equal(sideByInertia(chain(-1, 0.05), false), "stable");
  assert.equal(sideByInertia(chain(1, 0.05), false), "unstable");
  assert.equal(sideByInertia(chain(0, 0.02), true), "stable");
  assert.equal(sideByInertia(chain(2, 0.02), true), "unstable");
  assert.equal(sideByInertia(set([[-1, 3], [0, 1]]), false), "unstable");
  for (const x of [-1, 1]) assert.equal(sideByInertia(one(x, 1), false), null);
  for (const x of [0.5, 1.5]) assert.equal(sideByInertia(one(x, 0.5), true), null);
});

Deno.test("comparison is sharp for a positive system, and takes moduli in discrete time", () => {
  const coupled = (r) => set([[-1, 0], [0, -1]], [[0, 100 * r], [r / 100, 0]]);
  assert(isStableByComparison(coupled(0.99), false));
  assert(!isStableByComparison(coupled(1), false));
  assert(isStableByComparison(one(-0.5, 0.49), true));
  assert(!isStableByComparison(one(-0.5, 0.5), true));
});

Deno.test("a level is held against every member", () => {
  const sides = (discrete) => [-5, 1, 2.5, 3.5, 4.5].map((t) => sideAt([one(3, 1)], discrete, t));
  assert.deepEqual(sides(false), ["unstable", "unstable", null, null, "stable"]);
  assert.deepEqual(sides(true), [null, "unstable", null, null, "stable"]);
});

Deno.test("the loop in its modes keeps the radii of A, B, K and E", () => {
  const loop = { a: one(1, 0.25), e: one(2, 0), feedback: { b: one(2, 0.5), k: one(4, 1) } };
  for (const m of [matrixOf(loop), inModes(loop, matrixOf(loop))]) holds(m, -5.875, -1.625);
});

Deno.test("the halves of an entry cover it", () => {
  const x = one(1, 2 ** -54 + 2 ** -20), [lower, upper] = halvesAt(x, 0);
  const ends = [-1n, 1n].map((sign) =>
    oracle.add(oracle.center(x), oracle.scale(oracle.radii(x), sign))
  );
  oracle.assertContains(lower, ends[0]);
  oracle.assertContains(upper, ends[1]);
  for (const half of [lower, upper]) holds(half, 1);
});

Deno.test("pieces decide an oscillator without a common weight, and see a thin unstable part", () => {
  const oscillator = (r) => ({
    a: set([[0, 1], [-2, -0.05]], [[0, 0], [0.2, r]]),
    discrete: false,
  });
  assert.equal(sideByInertia(oscillator(0).a, false), null);
  assert.equal(sideByPieces(oscillator(0), 0), "stable");
  for (const x of [-1, 1]) {
    assert.equal(sideByPieces({ a: one(x, 1.01), discrete: false }, 0), "both");
  }
});
