import assert from "node:assert/strict";
import { tabulateRows, toLatex, toMarkdown } from "./table.ts";

const rows = [
  { input: "a|b_1", label: "x", status: "approximate", error: 1e-9 },
  { input: "a|b_1", label: "x", status: "approximate", error: 3e-9 },
  { input: "a|b_1", label: "x", status: "failed" },
  { input: "a|b_1", label: "\\y 5%", status: "timeout" },
];
const layout = { values: ["error"], rows: ["input"], columns: "label", where: {} };

Deno.test("a table shows medians, failures, and names as text", () => {
  const table = tabulateRows(rows, layout);
  assert.equal(
    toMarkdown(table),
    "| input | x | \\\\y 5% |\n| --- | ---: | ---: |\n| a\\|b_1 | 2.0e-9 (2 of 3) | timeout |",
  );
  assert.deepEqual(toLatex(table).split("\n").slice(2, 5), [
    "input & x & \\textbackslash{}y 5\\% \\\\",
    "\\hline",
    "a\\textbar{}b\\_1 & $2.0 \\times 10^{-9}$ (2 of 3) & timeout \\\\",
  ]);
});

Deno.test("a table refuses unknown columns and empty selections", () => {
  assert.throws(() => tabulateRows(rows, { ...layout, values: ["eror"] }), /"eror".*error/);
  assert.throws(() => tabulateRows(rows, { ...layout, where: { label: "z" } }), /no row matches/);
});
