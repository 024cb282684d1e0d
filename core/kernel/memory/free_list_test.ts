import assert from "node:assert/strict";
import { FreeList } from "./free_list.ts";

Deno.test("a length that is no number is refused, and spoils no later one", () => {
  const list = new FreeList(64);
  assert.equal(list.take(NaN, 1024), 0);
  assert.equal(list.take(128, 1024), 64);
});
