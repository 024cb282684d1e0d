import assert from "node:assert/strict";
import { identity, zeros } from "../../core/linalg/dense/matrix.ts";
import { byKronecker } from "./bounds.ts";
import { newBudget, nextEffort, techniques } from "./effort.ts";
import { sideOf } from "./side.ts";

/** How many of 100 attempts in one search get the Kronecker form. */
function kroneckerForms(n, matrix = identity(n)) {
  const side = sideOf(matrix), state = { isWide: () => false, budget: newBudget() };
  const last = nextEffort(nextEffort()),
    hints = { expansion: {}, direct: true, sides: [side, side] };
  const attempts = Array.from({ length: 100 }, () => [...techniques(last, hints, state)]);
  return attempts.filter((tried) => tried.includes(byKronecker)).length;
}

Deno.test("a search with many candidates forms few large Kronecker forms, and all small ones", () => {
  assert.deepEqual([8, 12, 31, 32, 33].map((n) => kroneckerForms(n)), [100, 100, 2, 2, 0]);
  assert.equal(kroneckerForms(31, zeros(31, 31)), 0);
});
