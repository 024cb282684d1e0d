/** What a figure says below its legend, so that it can be read without its spec. */
import { type FullRow, succeeded } from "../../experiment/results/row.ts";
import { ERROR_OR_RADIUS, numberIn } from "../table/measures.ts";
import { powerOfTen } from "./axis.ts";
import type { Panel } from "./figure.ts";
import type { Chart } from "./kinds.ts";

function whiskers({ y }: Chart): string {
  if (y === "digits") return "one standard deviation of the entries' digits, over all results";
  return y === "seconds" ? "the range of the timed runs" : "the range of the results";
}

/** The notes of a figure. `lost` counts the rows that have no place in it. */
export function notesOf(
  chart: Chart,
  { panels, rows, lost }: { panels: readonly Panel[]; rows: readonly FullRow[]; lost: number },
): string[] {
  const traces = panels.flatMap((panel) => panel.traces), heat = chart.kind === "heat";
  const partial = traces.some(({ points, gaps = [] }) =>
    gaps.some(([x]) => points.some((point) => point[0] === x && point[1] !== null))
  );
  const unknown = rows.filter((row) =>
    succeeded(row) && numberIn(row, ERROR_OR_RADIUS) === undefined
  );
  const blurred = rows.filter((row) => row.error! < row.error_uncertainty!);
  const notes: [boolean, string][] = [
    [heat, `Cells: ${panels[0]?.y.label}. Lighter is better.`],
    [heat && partial, "* Some of the cell's runs have no result."],
    [
      chart.kind === "profile",
      `Solved: the relative error, or the radius if proved, is at most ${
        powerOfTen(chart.threshold)
      }.`,
    ],
    [
      chart.kind === "profile" && unknown.length > 0,
      `Results whose error is unknown (${unknown.length}) count as unsolved.`,
    ],
    [
      chart.y === "error" && blurred.length > 0,
      `Errors below the reference's radius (${blurred.length}) are known only to within it.`,
    ],
    [chart.kind === "histogram", "Each bin is named by its lower end."],
    [
      traces.some(({ points }) => points.some((x) => x.length > 2)),
      `Whiskers: ${whiskers(chart)}.`,
    ],
    [
      !heat && traces.some(({ gaps }) => gaps?.length),
      "Runs without a result are marked above the axes.",
    ],
    [
      !/bar|heat|histogram/.test(chart.kind) && panels.some((panel) => panel.traces.length > 1),
      "Markers that coincide are set side by side.",
    ],
    [panels.some(({ guide }) => guide), "κ·u: the condition number times 2⁻⁵³."],
    [lost > 0, `Not drawn, for lack of ${chart.x}: ${lost} of ${rows.length} rows.`],
  ];
  return notes.flatMap(([applies, text]) => applies ? [text] : []);
}
