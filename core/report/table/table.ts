/** Results as a table for a paper or a manual. */
import { InputError } from "../../errors.ts";
import {
  field,
  fieldNames,
  matches,
  type Row,
  succeeded,
  typeOf,
} from "../../experiment/results/row.ts";
import { distinct, mean, median, standardDeviation } from "../../experiment/results/statistics.ts";
import { captionOf, inputNamer } from "./grouping.ts";
import { ERROR_OR_RADIUS, numberIn } from "./measures.ts";

/** Which columns of the results go where. */
export interface Layout {
  /** What the cells show, side by side: each a column, or `COLUMN:STATISTIC`. */
  readonly values: readonly string[];
  /** Whether each value has a column of its own. */
  readonly separate?: boolean;
  readonly rows: readonly string[];
  readonly columns: string;
  readonly where: Readonly<Record<string, unknown>>;
}

/** A header, and lines whose first `keys` cells name them. */
export interface Table {
  readonly keys: number;
  readonly header: readonly string[];
  readonly lines: readonly (readonly string[])[];
}

/** The columns that only one kind of result has. A cell of the other kind leaves them out. */
const OF_PROOFS = /^(digits|normwise_|resolved_|max_|claims)/,
  OF_GUESSES = /^(error(?!_or_)|correct_)/;

/** How the numbers of several rows become one. */
const STATISTICS: Readonly<Record<string, (values: number[]) => number | undefined>> = {
  median,
  mean,
  std: standardDeviation,
  min: (values) => values.reduce((a, b) => Math.min(a, b)),
  max: (values) => values.reduce((a, b) => Math.max(a, b)),
};

function formatNumber(x: number, value: string): string {
  const [name] = value.split(":");
  if (typeOf(name) === "digits") return x.toFixed(value.endsWith("std") ? 2 : 1);
  if (typeOf(name) === "magnitude" || name === ERROR_OR_RADIUS) {
    return x === 0 ? "0" : x.toExponential(1).replace("e+", "e");
  }
  return String(Number.isInteger(x) ? x : Number(x.toPrecision(3)));
}

/** One value of the rows with a result. */
function valueText(rows: readonly Row[], value: string): string {
  const [name, statistic = "median"] = value.split(":");
  const values = rows.flatMap((row) => numberIn(row, name) ?? field(row, name) ?? []);
  if (!values.every((x) => typeof x === "number")) return distinct(values).join(", ");
  const summary = values.length > 0 ? STATISTICS[statistic](values) : undefined;
  return summary === undefined ? "–" : formatNumber(summary, value);
}

/** The values of the rows with a result, and how many those are if not all; else what happened. */
function cellText(rows: readonly Row[], names: readonly string[]): string {
  const good = rows.filter(succeeded), unsound = rows.some(({ status }) => status === "unsound");
  if (unsound) return "unsound";
  if (good.length === 0) return distinct(rows.map(({ status }) => status)).join(", ");
  const foreign = good.every(({ status }) => status === "verified") ? OF_GUESSES : OF_PROOFS;
  const own = names.filter((name) => !foreign.test(name) || valueText(good, name) !== "–");
  const texts = (own.length > 0 ? own : names).map((name) => valueText(good, name));
  return texts.join(" / ") +
    (good.length < rows.length ? ` (${good.length} of ${rows.length})` : "");
}

/** Arranges results. Throws `InputError` for a name that they do not have. */
export function tabulateRows(all: readonly Row[], layout: Layout): Table {
  const { values, columns, where } = layout, names = fieldNames(all);
  const measures = values.map((value) => {
    const [name, statistic = "median"] = value.split(":"), choices = Object.keys(STATISTICS);
    if (choices.includes(statistic)) return name;
    throw new InputError(
      `Unknown statistic "${statistic}"; the choices are: ${choices.join(", ")}`,
    );
  }).filter((name) => name !== ERROR_OR_RADIUS);
  for (const name of [...measures, ...layout.rows, columns, ...Object.keys(where)]) {
    if (names.includes(name)) continue;
    throw new InputError(`Unknown column "${name}"; the choices are: ${names.join(", ")}`);
  }
  const rows = all.filter((row) => matches(row, where));
  if (rows.length === 0) throw new InputError("Cannot make a table: no row matches");
  const namer = inputNamer(rows, [...layout.rows, columns]);
  const headingOf = (row: Row): string =>
    columns === "input" ? namer(row) : captionOf(row, columns);
  const keysOf = (row: Row): string[] =>
    layout.rows.map((name) => name === "input" ? namer(row) : String(field(row, name) ?? ""));
  const parts = [...Map.groupBy(rows, headingOf)].flatMap(([heading, own]) => {
    if (!layout.separate || values.length === 1) return [{ heading, title: heading, values }];
    const shown = values.filter((value) => valueText(own.filter(succeeded), value) !== "–");
    return (shown.length > 0 ? shown : values.slice(0, 1))
      .map((value) => ({ heading, title: `${heading} ${value}`, values: [value] }));
  });
  const lines = [...Map.groupBy(rows, (row) => JSON.stringify(keysOf(row))).values()].map((own) => {
    const groups = Map.groupBy(own, headingOf);
    const cells = parts.map(({ heading, values }) => cellText(groups.get(heading) ?? [], values));
    return [...keysOf(own[0]), ...cells];
  });
  const header = [...layout.rows, ...parts.map(({ title }) => title)];
  return { keys: layout.rows.length, header, lines };
}

/** A table in GitHub's Markdown. */
export function toMarkdown({ keys, header, lines }: Table): string {
  const text = (cell: string): string =>
    cell.replace(/[\\|*`<>[\]&~$]|(?<![a-z\d])_|_(?![a-z\d])/gi, "\\$&").replace(/\s+/g, " ");
  const rule = header.map((_, j) => j < keys ? "---" : "---:");
  return [header.map(text), rule, ...lines.map((line) => line.map(text))]
    .map((cells) => `| ${cells.join(" | ")} |`).join("\n");
}

const LATEX: Readonly<Record<string, string>> = {
  "\\": "\\textbackslash{}",
  "~": "\\textasciitilde{}",
  "^": "\\textasciicircum{}",
  "<": "\\textless{}",
  ">": "\\textgreater{}",
  "|": "\\textbar{}",
  "[": "{[}",
  "*": "{*}",
  "–": "--",
};

/** A table as a LaTeX `tabular`, which needs no package. */
export function toLatex({ keys, header, lines }: Table): string {
  const text = (cell: string): string =>
    cell.replace(/[\\~^<>|[*–&%$#_{}]/g, (c) => LATEX[c] ?? `\\${c}`).replace(/\s+/g, " ");
  const value = (cell: string): string =>
    text(cell).replace(/\b(\d\.\d)e(-?\d+)\b/g, "$$$1 \\times 10^{$2}$$");
  const line = (cells: readonly string[]): string => `${cells.join(" & ")} \\\\`;
  return [
    `\\begin{tabular}{${"l".repeat(keys)}${"r".repeat(header.length - keys)}}`,
    "\\hline",
    line(header.map(text)),
    "\\hline",
    ...lines.map((cells) => line(cells.map((cell, j) => j < keys ? text(cell) : value(cell)))),
    "\\hline",
    "\\end{tabular}",
  ].join("\n");
}
