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
import { distinct, median } from "../../experiment/results/statistics.ts";
import { captionOf, inputNamer } from "./grouping.ts";

/** Which columns of the results go where. */
export interface Layout {
  /** What the cells show, side by side. */
  readonly values: readonly string[];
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
const OF_PROOFS = /^(digits|normwise_|resolved_|max_|claims)/, OF_GUESSES = /^(error|correct_)/;

function formatNumber(x: number, name: string): string {
  if (typeOf(name) === "digits") return x.toFixed(name === "digits_std" ? 2 : 1);
  if (typeOf(name) === "magnitude") return x === 0 ? "0" : x.toExponential(1).replace("e+", "e");
  return String(Number.isInteger(x) ? x : Number(x.toPrecision(3)));
}

/** The median of the rows with a result, and how many those are if not all; else what happened. */
function cellText(rows: readonly Row[], names: readonly string[]): string {
  const good = rows.filter(succeeded), unsound = rows.some(({ status }) => status === "unsound");
  if (unsound) return "unsound";
  if (good.length === 0) return distinct(rows.map(({ status }) => status)).join(", ");
  const foreign = good.every(({ status }) => status === "verified") ? OF_GUESSES : OF_PROOFS;
  const own = names.filter((name) => !foreign.test(name) || good.some((row) => name in row));
  const texts = (own.length > 0 ? own : names).map((name) => {
    const values = good.flatMap((row) => field(row, name) ?? []);
    if (values.length === 0) return "–";
    const numeric = values.every((value) => typeof value === "number");
    return numeric ? formatNumber(median(values), name) : distinct(values).join(", ");
  });
  return texts.join(" / ") +
    (good.length < rows.length ? ` (${good.length} of ${rows.length})` : "");
}

/** Arranges results. Throws `InputError` for a name that they do not have. */
export function tabulateRows(all: readonly Row[], layout: Layout): Table {
  const { values, columns, where } = layout, names = fieldNames(all);
  for (const name of [...values, ...layout.rows, columns, ...Object.keys(where)]) {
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
  const headings = distinct(rows.map(headingOf));
  const lines = [...Map.groupBy(rows, (row) => JSON.stringify(keysOf(row))).values()].map((own) => {
    const groups = Map.groupBy(own, headingOf);
    return [...keysOf(own[0]), ...headings.map((x) => cellText(groups.get(x) ?? [], values))];
  });
  return { keys: layout.rows.length, header: [...layout.rows, ...headings], lines };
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
