/** The rows of `results.csv`. Columns may be added, but keep their names and meaning. */
import { parsePoint } from "../spec/grid.ts";

/** How a cell can end. */
export const STATUSES = [
  "verified",
  "approximate",
  "failed",
  "skipped",
  "timeout",
  "error",
  "unsound",
] as const;

/** Each column in order, with its type. A `magnitude` spans decades, and is drawn on a log scale. */
export const COLUMNS = {
  problem: "text",
  input: "text",
  input_params: "text",
  n: "count",
  seed: "count",
  method: "text",
  params: "text",
  label: "text",
  status: "text",
  claims: "text",
  digits: "digits",
  digits_std: "digits",
  normwise_digits: "digits",
  resolved_digits: "digits",
  resolved_share: "number",
  max_radius: "magnitude",
  max_relative_radius: "magnitude",
  error: "magnitude",
  error_uncertainty: "magnitude",
  correct_digits: "digits",
  residual: "magnitude",
  condition: "magnitude",
  condition_kind: "text",
  condition_parts: "text",
  iterations: "count",
  seconds: "number",
  seconds_min: "number",
  seconds_max: "number",
  repeats: "count",
  jobs: "count",
  backend: "text",
  reason: "text",
} as const;

/** The name of a column. */
export type Column = keyof typeof COLUMNS;

/** The columns' names, in order. */
export const COLUMN_NAMES = Object.keys(COLUMNS) as Column[];

/** One cell's results. What does not apply is absent. */
export type Row = { readonly [C in Column]?: typeof COLUMNS[C] extends "text" ? string : number };

/** What is kept of a cell beyond its row. */
export interface Details {
  /** The residual at the start and after each iteration; null where it is not finite. */
  readonly history?: readonly (number | null)[];
  /** log₁₀ of the entries' relative errors or radii, at evenly spaced ranks in ascending order. */
  readonly entry_errors?: readonly number[];
  /** How many entries have 0, 1, …, 16 whole digits. */
  readonly digit_counts?: readonly number[];
  /** For the manifest: what a program said of its version. */
  readonly program_version?: string;
}

/** A row with its details. */
export type FullRow = Row & Details;

/** The type of a column, or undefined if the name is a parameter's. */
export function typeOf(name: string): typeof COLUMNS[Column] | undefined {
  return Object.hasOwn(COLUMNS, name) ? COLUMNS[name as Column] : undefined;
}

/** A column of a row, or else the parameter of that name of its method or input. */
export function field(row: Row, name: string): string | number | undefined {
  if (typeOf(name)) return row[name as Column];
  const text = parsePoint(row.params ?? "").get(name) ??
    parsePoint(row.input_params ?? "").get(name);
  return text && Number.isFinite(Number(text)) ? Number(text) : text;
}

/** The names that `field` finds in some of the rows. */
export function fieldNames(rows: readonly Row[]): string[] {
  const texts = new Set(rows.flatMap((row) => [row.params ?? "", row.input_params ?? ""]));
  const params = [...texts].flatMap((text) => [...parsePoint(text).keys()]);
  return [...new Set([...COLUMN_NAMES, ...params])];
}

/** Whether, for each name, the row has the value given or one of a list. */
export function matches(row: Row, where: Readonly<Record<string, unknown>> = {}): boolean {
  return Object.entries(where).every(([name, wanted]) => {
    const value = field(row, name);
    const equal = (x: unknown): boolean =>
      typeof value === "number" ? Number(x) === value : String(x) === value;
    return [wanted].flat().some(equal);
  });
}

/** The input of a row, for people. */
export function inputName({ input, input_params, seed }: Row): string {
  return [input, input_params, seed !== undefined && `seed=${seed}`].filter(Boolean).join(" ");
}

/** The cell of a row, for people. */
export function cellName(row: Row): string {
  return `${row.label} on ${inputName(row)}`;
}

/** Whether the row has an answer that can be used. */
export function succeeded({ status }: Row): boolean {
  return status === "verified" || status === "approximate";
}
