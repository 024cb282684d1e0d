import assert from "node:assert/strict";
import { BallMatrix } from "../../core/ball/matrix/mod.ts";
import { fromRows } from "../../core/linalg/dense/mod.ts";
import { assertRefused, proved, run } from "../../tests/equations/run.ts";
import * as oracle from "../../tests/oracle/exact.ts";
import { rootOf, scalar } from "../../tests/oracle/systems.ts";
import { prepareInput, runMethod } from "../../core/plugin/mod.ts";
import auto from "./auto.ts";
import { gainAt, squaredNormByEnds } from "./machinery/gain.ts";
import { testLevel } from "./machinery/level.ts";

const set = (mid, rad) => BallMatrix.fromParts(fromRows(mid), rad ? fromRows(rad).re : null);
const GOAL = { digits: 17 };

/** The peak of 1/(s² + ds + k) is 1/√(d²k − d⁴/4). */
function resonance(k, d) {
  const square = oracle.multiply(scalar(d), scalar(d));
  const least = oracle.multiply(square, oracle.subtract(scalar(k), oracle.scale(square, 1n, 4n)));
  return rootOf(oracle.solve(least, scalar(1)));
}

function check(outcome, { value, slack }, width = 1e-15) {
  oracle.assertContains(proved(outcome).value, value, slack);
  oracle.assertNarrow(outcome.value, width);
}

Deno.test("a peak is found though no double lies within it", () => {
  for (const d of [0.5, 3e-7, 1e-30]) {
    const found = run(auto, { A: [[0, 1], [-2, -d]], B: [[0], [1]], C: [[1, 0]] });
    check(found, resonance(2, d));
    assert(Math.abs(found.extras.frequency.mid.re[0] - Math.sqrt(2 - d * d / 2)) < 1e-12);
  }
});

Deno.test("the higher of two nearly equal peaks is found", () => {
  const A = [[0, 1, 0, 0], [-1, -0.5, 0, 0], [0, 0, 0, 4], [0, 0, -4, -2]], more = 1 + 2 ** -40;
  const B = [[0, 0], [1, 0], [0, 0], [0, 4 * more]], C = [[1, 0, 0, 0], [0, 0, 1, 0]];
  const { value, slack } = resonance(1, 0.5), found = run(auto, { A, B, C });
  check(found, { value: oracle.multiply(value, scalar(more)), slack: oracle.scale(slack, 2n) });
  assert(found.extras.frequency.mid.re[0] > 3);
});

Deno.test("a peak at infinity, an all-pass, a very slow mode and a zero system", () => {
  const rising = run(auto, { A: [[-1]], B: [[1]], C: [[-1]], D: [[3]] });
  check(rising, { value: scalar(3) });
  assert(rising.claims.includes("at-infinity") && !rising.extras?.frequency);
  check(run(auto, { A: [[0, 1], [-2, -1]], B: [[0], [1]], C: [[0, -2]], D: [[1]] }), {
    value: scalar(1),
  });
  const slow = run(auto, { A: [[-1, 0], [0, -(2 ** -700)]], B: [[1], [1]], C: [[1, 1]] });
  check(slow, { value: oracle.add(scalar(1), scalar(2 ** 700)) });
  oracle.assertContains(
    proved(run(auto, { A: [[-1, 0], [0, -1]], B: [[1], [1]], C: [[1, -1]] })).value,
    scalar(0),
  );
});

Deno.test("in discrete time the frequency is an angle", () => {
  const solve = (A) => {
    const matrices = { A, B: set([[1]]), C: set([[3]]), D: set([[0]]) };
    return runMethod(auto, prepareInput(auto.problem, { matrices, options: { discrete: true } }))
      .outcome;
  };
  for (const [re, im] of [[0.5, 0], [0, -0.5], [-0.5, 0]]) {
    const found = solve(BallMatrix.exact(fromRows([[re]], im ? [[im]] : undefined)));
    check(found, { value: scalar(6) });
    assert(Math.abs(found.extras.frequency.mid.re[0] - Math.atan2(im, re)) < 1e-9);
  }
  assertRefused(solve(set([[-2]])), /unstable: the spectral radius is about 2/);
});

Deno.test("an interval system holds the norms of its extreme members", () => {
  const { value } = proved(
    run(auto, { A: set([[0, 1], [-2, -0.5]], [[0, 0], [0, 2 ** -8]]), B: [[0], [1]], C: [[1, 0]] }),
  );
  for (const d of [0.5 - 2 ** -8, 0.5 + 2 ** -8]) {
    check({ status: "verified", value }, resonance(2, d), 0.05);
  }
  const square = squaredNormByEnds(set([[3, 4]], [[0.75, 1]]));
  for (const x of [3.75, 6.25]) oracle.assertContains(square, scalar(x * x));
});

Deno.test("no level below the norm passes, with or without crossings", () => {
  // 1/(s + 1) + 2 falls from 3 to 2.
  const system = { a: set([[-1]]), b: set([[1]]), c: set([[1]]), d: set([[2]]) };
  const test = (system, level) =>
    testLevel(system, { level: set([[level]]), gain: gainAt(system, null, GOAL) }, GOAL);
  assert.equal(test(system, 1), false);
  oracle.assertContains(test(system, 8.99).square, scalar(9));
  assert.equal(test(system, 9.01), true);
  const blurred = { ...system, b: set([[1]], [[0.01]]) };
  assert.equal(test(blurred, 9.03), false);
  assert.equal(test(blurred, 9.5), true);
});
