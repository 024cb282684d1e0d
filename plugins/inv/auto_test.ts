import assert from "node:assert/strict";
import { inv } from "./function.ts";

Deno.test("an inverse of integers is exact, and one that only looks so is not", () => {
  const x = inv([[2, 1], [1, 1]]);
  assert.deepEqual([x.exact, x.rad], [[["1", "-1"], ["-1", "2"]], [[0, 0], [0, 0]]]);
  const near = inv([[1 / 3]], { digits: 0 });
  assert(near.exact === undefined && near.rad[0][0] > 0);
  assert.match(inv([[1, 2], [2, 4]]).reason, /singular/);
});
