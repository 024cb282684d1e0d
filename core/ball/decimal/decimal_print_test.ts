import assert from "node:assert/strict";
import * as fc from "fast-check";
import { discs, doubles } from "../../../tests/formats/arbitraries.ts";
import { exact, holds, minus } from "../../../tests/formats/rational.ts";
import { runs } from "../../../tests/oracle/runs.ts";
import { formatDisc, formatDown, formatStored, formatUp } from "./decimal_print.ts";

Deno.test("formatUp and formatDown bracket a double within a unit of the last digit", async () => {
  const property = fc.property(doubles, fc.integer({ min: 1, max: 15 }), (double, digits) => {
    const x = double / 4, above = formatUp(x, digits), below = formatDown(x, digits);
    assert.ok(minus(exact(above), exact(x))[0] >= 0n && minus(exact(x), exact(below))[0] >= 0n);
    assert.ok(Number(above) - Number(below) <= 1.3 * 10 ** (1 - digits) * Math.abs(x) + 1e-323);
  });
  await fc.assert(property, { seed: 1, numRuns: runs(500) });
  assert.deepEqual([formatUp(0.1, 2), formatDown(0.1, 2), formatUp(0.5, 2)], [
    "0.11",
    "0.1",
    "0.5",
  ]);
  assert.deepEqual([formatUp(9.91e-17, 2), formatDown(-1.25, 2)], ["1e-16", "-1.3"]);
});

Deno.test("formatUp and formatDown keep all their digits just short of a power of ten", () => {
  assert.deepEqual(
    [formatDown(0.96, 1), formatDown(0.996, 2), formatDown(99.99, 3), formatUp(-9.99e-5, 2)],
    ["0.9", "0.99", "99.9", "-9.9e-5"],
  );
});

Deno.test("formatDisc is true as printed, and little wider", async () => {
  const property = fc.property(discs, (disc) => {
    const { mid, rad } = formatDisc(disc),
      [, re, im] = /^(.+?)(?:(?<!e)([-+].*)i)?$/.exec(mid)!;
    assert.ok(holds({ re, im, rad }, disc), `${mid} ± ${rad}`);
    const size = Math.max(Math.abs(disc.re), Math.abs(disc.im ?? 0));
    assert.ok(Number(rad) / 1.4 <= disc.rad + 1e-16 * size + 1e-322, `${mid} ± ${rad}`);
  });
  await fc.assert(property, { seed: 2, numRuns: runs(500) });
  assert.deepEqual(formatDisc({ re: 1.5, im: -2, rad: 0 }), { mid: "1.5-2i", rad: "0" });
  assert.deepEqual(formatDisc({ re: Math.PI, rad: 1e-3 }), { mid: "3.1416", rad: "0.0011" });
});

Deno.test("formatStored holds as typed and as doubles, and keeps points", async () => {
  const property = fc.property(discs, (disc) => {
    const printed = formatStored(disc), rad = Number(printed.rad);
    assert.ok(holds(printed, disc));
    assert.ok(holds({ re: Number(printed.re), im: Number(printed.im ?? 0), rad }, disc));
    const size = Math.max(Math.abs(disc.re), Math.abs(disc.im ?? 0));
    assert.ok(rad <= (disc.rad && 1.001 * disc.rad + 1e-20 * size + 1e-322));
  });
  await fc.assert(property, { seed: 3, numRuns: runs(1000) });
});
