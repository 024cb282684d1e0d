import assert from "node:assert/strict";
import { formatRows, parseRows, toCsv } from "./csv.ts";

Deno.test("names read back as they were, and are never formulas in the file", () => {
  const labels = ["=1+1", "+a", "-b", "@c", " =d", "\t=e", "'=f", "'g", 'h,"i"\n=j', "k;=l", "é"];
  const rows = labels.map((label) => ({ method: "m", label, status: "failed", error: 1e-300 }));
  assert.deepEqual(parseRows(formatRows(rows), "r.csv"), rows);
  assert.equal(toCsv([["=1+1", " @x", "a;=b", -1, null]]), `'=1+1,' @x,"a;=b",-1,\n`);
});

Deno.test("a file that is no table of results is refused with its line", () => {
  assert.throws(() => parseRows("a,b\n1,2\n", "r.csv"), /r\.csv:2: expected a row of results/);
  assert.throws(() => parseRows("method,status,n\nm,failed,x\n", "r.csv"), /r\.csv:2: n is "x"/);
  assert.throws(() => parseRows("method,status\nm\n", "r.csv"), /Cannot read r\.csv.*line 2/);
});
