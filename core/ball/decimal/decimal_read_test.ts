import assert from "node:assert/strict";
import * as fc from "fast-check";
import { decimals, doubles } from "../../../tests/formats/arbitraries.ts";
import { exact, minus, times, within } from "../../../tests/formats/rational.ts";
import { runs } from "../../../tests/oracle/runs.ts";
import { readDecimal, type Rounded } from "./decimal_read.ts";

function check(text: string, nearest = Number(text)): void {
  const { mid, rad } = readDecimal(text) as Rounded, gap = minus(exact(text), exact(mid));
  assert.equal(mid + 0, nearest + 0, text);
  assert.ok(within(gap, exact(rad)), `${text} is missed`);
  assert.equal(rad === 0, gap[0] === 0n, text);
  const trimmed = Math.max(0, rad * (1 - 1e-14) - 1e-29 * Math.abs(mid) - 2e-323);
  assert.ok(trimmed === 0 || !within(gap, exact(trimmed)), `${text} is wide`);
}

Deno.test("readDecimal gives the nearest double and its distance", async () => {
  await fc.assert(fc.property(decimals, (text) => check(text)), { seed: 1, numRuns: runs(4000) });
});

Deno.test("readDecimal rounds at and beside the ties between doubles", async () => {
  const property = fc.property(doubles, fc.integer({ min: 16, max: 45 }), (x, kept) => {
    const bits = new BigUint64Array(Float64Array.of(Math.abs(x) / 2).buffer);
    const [below, above] = new Float64Array(BigUint64Array.of(bits[0], bits[0] + 1n).buffer);
    const [top, bottom] = times(minus(exact(above), exact(-below)), [10n ** 1075n, 2n]);
    const tie = String(top / bottom), digits = tie.replace(/0+$/, "");
    for (const cut of [digits, digits.slice(0, kept), digits + "1"]) {
      check(`${cut}e${tie.length - cut.length - 1075}`);
    }
  });
  await fc.assert(property, { seed: 2, numRuns: runs(400) });
});

Deno.test("readDecimal handles the edges of the range and of its fast path", () => {
  const edges = ["0", "-0.0e5", "9007199254740993", "1e22", "1e23", "1e250", "1e251", "1e-250"];
  const ends = ["1.7976931348623158e308", "2.2250738585072011e-308", "2.47e-324", "2.48e-324"];
  const long = ["9".repeat(30), "9".repeat(31), "1.000000000000000000e+00", "-1e-9999"];
  for (const text of [...edges, ...ends, ...long]) check(text);
  assert.equal(readDecimal("1.7976931348623159e308"), "overflow");
  assert.equal(readDecimal("0e10000"), "exponent");
  assert.equal(readDecimal("0".repeat(1101)), "digits");
  for (const text of ["", "+", ".", "1e", "1e+", "1.2.3", "e5", "1e5x", "--1"]) {
    assert.equal(readDecimal(text), "malformed", text);
  }
});

Deno.test("readDecimal encloses fractions", async () => {
  const property = fc.property(
    fc.integer(),
    fc.integer({ min: 1 }),
    (p, q) => check(`${p}/${q}`, p / q),
  );
  await fc.assert(property, { seed: 3, numRuns: runs(500) });
});
