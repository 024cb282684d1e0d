import { toMarkdown } from "../../core/report/table/table.ts";

/** A time or ratio to three digits at most. */
export function figure(x: number): string {
  return x >= 100 ? x.toFixed(0) : x.toPrecision(x >= 10 ? 3 : 2);
}

/** Prints a Markdown table whose first column names its lines. */
export function printTable(header: readonly string[], lines: readonly (readonly string[])[]): void {
  console.log(toMarkdown({ keys: 1, header, lines }));
}

/** Seconds, with the proved digits in brackets; a dash for what was not measured. */
export function timed(run?: { readonly seconds: number; readonly digits?: number | null }): string {
  if (!run) return "–";
  return figure(run.seconds) +
    (typeof run.digits === "number" ? ` (${run.digits.toFixed(1)})` : "");
}

/** How many times as long the first run took as the second. */
export function ratio(a?: { readonly seconds: number }, b?: { readonly seconds: number }): string {
  return a && b ? `${figure(a.seconds / b.seconds)}×` : "–";
}
