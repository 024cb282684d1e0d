/** The soak's counts, as tables in Markdown. */
import type { Result } from "./supervise.ts";

type Cell = string | number;

/** Whether a case counts against the product. */
export function isFault({ status }: Result): boolean {
  return status === "missed" || status === "crashed" || status === "hung";
}

function count(results: readonly Result[], ...statuses: Result["status"][]): number {
  return results.filter(({ status }) => statuses.includes(status)).length;
}

/** The largest ratio, cut to four places so that only an error that fills its radius reads 1. */
function worst(results: readonly Result[], field: "ratio" | "rawRatio"): string {
  const most = results.reduce((most, result) => Math.max(most, result[field] ?? -1), -1);
  if (most < 0) return "";
  return most > 1 ? `**${most.toPrecision(5)}**` : (Math.floor(most * 1e4) / 1e4).toFixed(4);
}

function markdown([header, ...rows]: Cell[][]): string {
  const text = (cell: Cell): string => cell.toLocaleString("en-US");
  const widths = header.map((_, j) =>
    Math.max(...[header, ...rows].map((row) => text(row[j]).length))
  );
  const line = (row: Cell[]): string =>
    `| ${
      row.map((cell, j) => j ? text(cell).padStart(widths[j]) : text(cell).padEnd(widths[j])).join(
        " | ",
      )
    } |`;
  const rule = widths.map((width, j) => j ? ":".padStart(width, "-") : "-".repeat(width));
  return [header, rule, ...rows].map(line).join("\n");
}

/** One row for each method, and one for all. */
export function methodTable(results: readonly Result[]): string {
  const groups = [...Map.groupBy(results, ({ method }) => method)].sort(([p], [q]) =>
    p < q ? -1 : 1
  );
  return markdown([
    [
      "method",
      "proved",
      "failed",
      "missed",
      "unjudged",
      "crashed or hung",
      "ratio",
      "unrounded",
      "unrounded, points",
    ],
    ...[...groups, ["all", results] as const].map(([name, group]) => [
      name,
      ...(["proved", "failed", "missed", "unjudged"] as const).map((status) =>
        count(group, status)
      ),
      count(group, "crashed", "hung"),
      worst(group, "ratio"),
      worst(group, "rawRatio"),
      worst(group.filter(({ isPoint }) => isPoint), "rawRatio"),
    ]),
  ]);
}

/** The cases of each backend, by order. */
export function orderTable(results: readonly Result[]): string {
  const ranges = [[1, 4], [5, 16], [17, 31], [32, 40], [41, 73], [74, 257]];
  return markdown([
    ["backend", "cases", "inputs", ...ranges.map(([least, most]) => `n = ${least}–${most}`)],
    ...[...Map.groupBy(results, ({ backend }) => backend)].map(([backend, group]) => [
      backend,
      group.length,
      new Set(group.map(({ seed }) => seed)).size,
      ...ranges.map(([least, most]) => group.filter(({ n = 0 }) => n >= least && n <= most).length),
    ]),
  ]);
}
