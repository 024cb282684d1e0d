import assert from "node:assert/strict";
import { assertInDisc, dyadicOf } from "../../../tests/oracle/charpoly.ts";
import { runs } from "../../../tests/oracle/runs.ts";
import { seededRandom } from "../../plugin/run/random.ts";
import { wide, wideToNumber } from "../scalar/wide.ts";
import { bigAdd, bigMul, bigOfDoubles, bigPoint, bigToDoubles, bigWiden } from "./big_disc.ts";

Deno.test("radii of sums and products reach the farthest members", () => {
  const a = bigWiden(bigPoint(3n, 4n), wide(1)), b = bigWiden(bigPoint(0n, 1n, 1), wide(0.5));
  for (const [disc, least] of [[bigAdd(a, b), 1.5], [bigMul(a, b), 6 * 2.5 - 5 * 2]]) {
    assert.ok(wideToNumber(disc.rad) >= least && wideToNumber(disc.rad) < least + 1e-13);
  }
  const { re, im } = bigToDoubles(bigMul(a, b));
  assert.deepEqual([re, im], [-8, 6]);
});

Deno.test("rounding to doubles encloses, down to the subnormal numbers", () => {
  const random = seededRandom(2), draw = () => bigOfDoubles(random.normal(), random.normal());
  for (let trial = 0; trial < runs(300); trial++) {
    const z = bigMul(bigMul(draw(), draw()), bigPoint(1n, 0n, random.integer(-1100, 1000)));
    const { re, im, rad } = bigToDoubles(z);
    assertInDisc(z, [dyadicOf(re, im), dyadicOf(rad)], "the disc");
    assert.ok(rad <= 1.2e-16 * Math.hypot(re, im) + 3e-323);
  }
  assert.equal(bigToDoubles(bigOfDoubles(0.1, -1e-320)).rad, 0);
  assert.equal(bigToDoubles(bigPoint(1n, 0n, 1024)).rad, Infinity);
});
