import { toMarkdown } from "../core/report/table/table.ts";

/** A time or ratio to three digits at most. */
export function figure(x: number): string {
  return x >= 100 ? x.toFixed(0) : x.toPrecision(x >= 10 ? 3 : 2);
}

/** Prints a Markdown table whose first column names its lines. */
export function printTable(header: readonly string[], lines: readonly (readonly string[])[]): void {
  console.log(toMarkdown({ keys: 1, header, lines }));
}
