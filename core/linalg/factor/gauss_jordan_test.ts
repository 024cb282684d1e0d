import assert from "node:assert/strict";
import { seededRandom } from "../../plugin/run/random.ts";
import { addIdentity, multiply } from "../dense/arithmetic.ts";
import { tabulate } from "../dense/matrix.ts";
import { maxAbs } from "../dense/norms.ts";
import { quickInverse } from "./gauss_jordan.ts";
import { logAbsDeterminant, lu } from "./lu.ts";

Deno.test("Gauss and Jordan invert, with pivoting, at orders that fill no panel", () => {
  for (const n of [5, 101, 128, 135]) {
    const { normal } = seededRandom(n), a = tabulate(n, n, (i, j) => i === j ? 0 : normal());
    const { inverse, logDeterminant } = quickInverse(a);
    assert.ok(maxAbs(addIdentity(multiply(inverse, a), -1)) < 1e-10);
    assert.ok(Math.abs(logDeterminant - logAbsDeterminant(lu(a))) < 1e-9);
  }
});

Deno.test("a zero column or a NaN gives no inverse", () => {
  const { normal } = seededRandom(1);
  for (const bad of [0, NaN]) {
    assert.equal(quickInverse(tabulate(110, 110, (_, j) => j === 70 ? bad : normal())), null);
  }
});
