import assert from "node:assert/strict";
import { zeros } from "../../core/linalg/dense/matrix.ts";
import { byKronecker } from "./bounds.ts";
import { newBudget, nextEffort, techniques } from "./effort.ts";

/** How many of 100 attempts in one search get the Kronecker form. */
function kroneckerForms(n) {
  const side = { matrix: zeros(n, n) }, state = { isWide: () => false, budget: newBudget() };
  const last = nextEffort(nextEffort()), hints = { direct: true, sides: [side, side] };
  const attempts = Array.from({ length: 100 }, () => [...techniques(last, hints, state)]);
  return attempts.filter((tried) => tried.includes(byKronecker)).length;
}

Deno.test("a search with many candidates forms few large Kronecker forms, and all small ones", () => {
  assert.deepEqual([8, 12, 31, 32, 33].map(kroneckerForms), [100, 100, 2, 2, 0]);
});
