import assert from "node:assert/strict";
import { runs } from "../../../tests/oracle/runs.ts";
import { seededRandom } from "../../plugin/run/random.ts";
import { toDyadic } from "./binary64.ts";
import { bitLength } from "./ratio.ts";
import {
  wide,
  wideAdd,
  wideAtMost,
  wideMin,
  wideMul,
  wideNorm,
  wideOfInteger,
  wideToNumber,
} from "./wide.ts";

const UNIT = 5000n;
const exactly = ({ fraction, exponent }) => {
  const parts = toDyadic(fraction);
  return parts.mantissa << (BigInt(parts.exponent + exponent) + UNIT);
};
const assertJustAbove = (bound, truth) =>
  assert.ok(bound >= truth && (bound - truth) << 47n <= truth);

Deno.test("sums, products and norms are tight upper bounds at any exponent", () => {
  const random = seededRandom(1);
  for (let trial = 0; trial < runs(500); trial++) {
    const base = random.integer(-2000, 2000), draw = () => base + random.integer(-60, 60);
    const a = wide(random.uniform(), draw()), b = wide(random.uniform(), draw());
    const x = exactly(a), y = exactly(b);
    assertJustAbove(exactly(wideAdd(a, b)), x + y);
    assertJustAbove(exactly(wideMul(a, b)) << UNIT, x * y);
    assertJustAbove(exactly(wideNorm([a, b])) ** 2n, x * x + y * y);
    assertJustAbove(exactly(wideOfInteger(-x - y, -5000)), x + y);
    assert.equal(wideAtMost(a, b), x <= y);
  }
});

Deno.test("bit lengths", () => {
  const lengths = [0n, 1n, -7n, 8n, 16n, (1n << 99n) - 1n].map(bitLength);
  assert.deepEqual(lengths, [0, 1, 3, 4, 5, 99]);
});

Deno.test("conversion to a double rounds up, and a missing bound stays missing", () => {
  assert.ok(wideToNumber(wide(1, -5000)) > 0);
  assert.ok(wideToNumber(wide(1.25, -1074)) >= 2 * Number.MIN_VALUE);
  assert.equal(wideToNumber(wide(1, 1024)), Infinity);
  for (const spread of [wideAdd, wideMul]) {
    assert.ok(Number.isNaN(wideToNumber(spread(wide(1, 500), wide(Infinity)))));
  }
  assert.deepEqual([wideMin(wide(NaN), wide(3)), wideMin(wide(3), wide(NaN))], [wide(3), wide(3)]);
});
