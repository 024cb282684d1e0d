import { InputError } from "../core/errors.ts";
import { param } from "../core/plugin/define/params.ts";
import { readRows, tabulateRows, toLatex, toMarkdown } from "../core/report/mod.ts";
import type { Command } from "./command.ts";
import { print } from "./output.ts";

function list(text: string): string[] {
  return text.split(",").map((item) => item.trim());
}

function filterOf(conditions: readonly string[]): Record<string, string[]> {
  return Object.fromEntries(conditions.map((condition) => {
    const [, name, values] = /^([^=]+)=(.*)$/.exec(condition) ?? [];
    if (name) return [name, [values, ...list(values)]];
    throw new InputError(`Cannot use --where ${condition}: expected COLUMN=VALUE`);
  }));
}

const table: Command = {
  summary: "print a run's results as a Markdown or LaTeX table",
  usage: "DIR",
  flags: [
    {
      name: "value",
      value: "COLUMNS",
      summary: "what the cells show (default: digits and normwise_digits, or error; and seconds)",
    },
    { name: "separate", summary: "give each value a column of its own" },
    { name: "rows", value: "COLUMNS", summary: "what tells the rows apart (default: input,n)" },
    { name: "columns", value: "COLUMN", summary: "what tells the columns apart (default: label)" },
    { name: "where", value: "COLUMN=VALUES", summary: "use only these results", repeat: true },
    { name: "format", value: "NAME", summary: "markdown (the default) or latex" },
  ],
  details: (): string =>
    "A column is one of results.csv, or a parameter. Lists are separated by commas.\n" +
    "A cell with several results shows their median, and one with none their status.\n" +
    "In --value, error:mean asks for another statistic: mean, std, min or max.",
  run(call): number {
    const format = call.checked("format", param.choice("markdown", "", ["markdown", "latex"]));
    const rows = readRows(call.args[0]);
    const usual = (["digits", "normwise_digits", "error", "seconds"] as const)
      .filter((name) => name === "seconds" || rows.some((row) => row[name] !== undefined));
    const values = list(call.text("value") ?? usual.join());
    const arranged = tabulateRows(rows, {
      values,
      separate: call.has("separate"),
      rows: list(call.text("rows") ?? "input,n"),
      columns: call.text("columns") ?? "label",
      where: filterOf(call.all("where")),
    });
    print(format === "latex" ? toLatex(arranged) : toMarkdown(arranged));
    if (!call.has("value") && !call.has("separate")) {
      print(`\n${format === "latex" ? "% " : ""}Cells: ${values.join(" / ")}, where they apply`);
    }
    return 0;
  },
};
export default table;
