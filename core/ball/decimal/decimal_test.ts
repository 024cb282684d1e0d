import assert from "node:assert/strict";
import * as fc from "fast-check";
import { decimals } from "../../../tests/formats/arbitraries.ts";
import { exact, minus, within } from "../../../tests/formats/rational.ts";
import { runs } from "../../../tests/oracle/runs.ts";
import { parseBall } from "./decimal.ts";

function check(text: string): void {
  const { mid, low, rad } = parseBall(text)!;
  assert.ok(within(minus(minus(exact(text), exact(mid)), exact(low)), exact(rad)), text);
  assert.ok(rad <= 1e-30 * Math.abs(mid) + 1e-321, text);
}

Deno.test("parseBall holds the typed value to thirty digits", async () => {
  await fc.assert(fc.property(decimals, check), { seed: 1, numRuns: runs(500) });
  ["1/3", "-22/7", "0.1/0.3", "1e-400", "1e400/3e399"].forEach(check);
});

Deno.test("parseBall gives points for doubles, in every spelling", () => {
  for (const text of ["-1000", "-1D+03", "\u22121e3", " -1000. ", "-.1E4", "2000/-2"]) {
    const { mid, low, rad } = parseBall(text)!;
    assert.deepEqual([mid, low + 0, rad], [-1000, 0, 0]);
  }
});

Deno.test("parseBall refuses what is no finite number within the limits", () => {
  const texts = ["", ".", "-", "1e", "1/0", "1/2/3", "0x10", "1 2", "NaN", "1e309", "1e-10000"];
  for (const text of [...texts, "0." + "1".repeat(1100)]) assert.equal(parseBall(text), null, text);
});
