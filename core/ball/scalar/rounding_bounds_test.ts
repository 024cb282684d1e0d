/** Upper bounds on inputs whose roundings all go down. */
import assert from "node:assert/strict";
import { absorbed, assertBounds, balls, exactly } from "../../../tests/bounds.ts";
import { drawBand } from "../../../tests/oracle/band.ts";
import * as oracle from "../../../tests/oracle/exact.ts";
import { fromRows } from "../../linalg/dense/matrix.ts";
import { plusUp, ratioUp, scaledUp } from "../matrix/radii.ts";
import { timesUp } from "../sparse/inverse_bound.ts";
import { errorBounds } from "../verify/error_bounds.ts";
import { distanceUp, interval } from "./interval.ts";
import { ETA, powUp } from "./rounding.ts";
import { wide, wideNorm, wideToNumber } from "./wide.ts";

/** Its square exceeds the nearest double by 2⁻¹⁰⁴. */
const NEXT = 1 + 2 ** -52;
const single = (x) => fromRows([[x]]);

Deno.test("powers and entrywise operations are rounded up", () => {
  const square = oracle.multiply(exactly(NEXT), exactly(NEXT));
  assertBounds(powUp(NEXT, 2), square);
  assertBounds(scaledUp(single(NEXT), NEXT).re[0], square);
  assertBounds(plusUp(single(1), single(1e-30)).re[0], oracle.add(exactly(1), exactly(1e-30)));
  assertBounds(ratioUp(single(1), single(3)), oracle.scale(exactly(1), 1n, 3n));
});

Deno.test("a sparse product keeps the terms that a sum drops", () => {
  const v = absorbed().slice(0, 20), ones = drawBand(20, { below: 20, above: 20 }, () => 1);
  for (const terms of [v, v.toReversed()]) {
    assertBounds(timesUp(ones, Float64Array.from(terms))[0], v.map(exactly).reduce(oracle.add));
  }
});

Deno.test("the distance to the far end of an interval is rounded up", () => {
  const truth = oracle.add(exactly(1), exactly(1e-30));
  assertBounds(distanceUp(interval(0, 1), -1e-30), truth);
  assertBounds(distanceUp(interval(-1, 0), 1e-30), truth);
});

Deno.test("a relative error of η/3 is not rounded to zero", () => {
  const { upper } = errorBounds(balls([[3, ETA]]), balls([[3, 0]])).relative;
  assert.ok(upper > 0 && upper <= 2 * ETA);
});

Deno.test("a norm just above 1, whose root loses more than its squares gained, is a bound", () => {
  const square = (x) => oracle.multiply(exactly(x), exactly(x));
  for (let k = 1; k <= 2000; k++) {
    const sides = [1 - k / 100_003, 0.21], norm = wideToNumber(wideNorm(sides.map((x) => wide(x))));
    assert.ok(oracle.subtract(square(norm), sides.map(square).reduce(oracle.add)).re[0] >= 0n);
  }
});
