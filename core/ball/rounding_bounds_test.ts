/** Upper bounds on inputs whose roundings all go down. */
import { absorbed, assertBounds, exactly } from "../../tests/bounds.ts";
import { drawBand } from "../../tests/oracle/band.ts";
import * as oracle from "../../tests/oracle/exact.ts";
import { fromRows } from "../linalg/matrix.ts";
import { timesUp } from "./inverse_bound.ts";
import { plusUp, ratioUp, scaledUp } from "./radii.ts";
import { powUp } from "./rounding.ts";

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
