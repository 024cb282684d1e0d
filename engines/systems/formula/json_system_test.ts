import assert from "node:assert/strict";
import { MAX_ITEMS, readJsonSystem } from "./json_system.ts";

const withStart = (start) => `{"variables": ["x"], "equations": ["x"], "start": ${start}}`;
const zeros = (count) => `[${"0,".repeat(count - 1)}0]`;

Deno.test("the limit on a matrix's order does not apply to a system's lists", () => {
  for (const start of [zeros(100_001), `[${zeros(100_001)}]`]) {
    assert.match(readJsonSystem("f", withStart(start)).start.message, /has 100001 values/);
  }
  assert.throws(
    () => readJsonSystem("f", withStart(zeros(MAX_ITEMS + 1))),
    /line 1, column 51: a list has over 1000000 items, the limit$/,
  );
});
