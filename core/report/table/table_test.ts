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

Deno.test("values can have columns of their own, and other statistics", () => {
  const values = ["error:mean", "error:std", "digits"];
  const { header, lines } = tabulateRows(rows.slice(0, 2), { ...layout, values, separate: true });
  assert.deepEqual(header, ["input", "x error:mean", "x error:std"]);
  assert.deepEqual(lines, [["a|b_1", "2.0e-9", "1.4e-9"]]);
  assert.throws(() => tabulateRows(rows, { ...layout, values: ["error:sd"] }), /"sd".*std/);
});

Deno.test("a table refuses unknown columns and empty selections", () => {
  assert.throws(() => tabulateRows(rows, { ...layout, values: ["eror"] }), /"eror".*error/);
  assert.throws(() => tabulateRows(rows, { ...layout, where: { label: "z" } }), /no row matches/);
});
