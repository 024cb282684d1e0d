/** Chooses the axes of a chart's panel. */
import { typeOf } from "../../experiment/results/row.ts";
import { median } from "../../experiment/results/statistics.ts";
import { ERROR_OR_RADIUS } from "../table/measures.ts";
import * as axes from "./axis.ts";
import type { Axis, Trace } from "./figure.ts";
import { type Chart, KINDS } from "./kinds.ts";

/** A history that is this many times as long as the median one makes the iterations logarithmic. */
const SLOW = 3;

/** The unit roundoff of doubles. */
const U = 2 ** -53;

/** The measures of relative error. */
const ERRORS = ["error", ERROR_OR_RADIUS, "max_relative_radius"];

/** Whether an axis is logarithmic, by the spec or by what it shows. */
export function isLogarithmic(chart: Chart, which: "x" | "y"): boolean {
  const scale = which === "x" ? chart.x_scale : chart.scale, name = chart[which] ?? "";
  if (scale) return scale === "log";
  if (chart.kind === "heat" && name.startsWith("seconds")) return true;
  return KINDS[chart.kind].log === which || typeOf(name) === "magnitude" ||
    name === ERROR_OR_RADIUS;
}

function labelOf(chart: Chart, which: "x" | "y"): string {
  const profile = chart.kind === "profile" && {
    x: `τ: ${axes.labelOf(chart.y!).replace(" (s)", "")} relative to the best`,
    y: `share of inputs solved to ${axes.powerOfTen(chart.threshold)}`,
  };
  return chart[`${which}_label`] ?? (profile || KINDS[chart.kind].labels)?.[which] ??
    axes.labelOf(chart[which]!);
}

/** The values between the spec's limits, and those limits. */
function limited(values: readonly number[], [low, high]: axes.Limits = [null, null]): number[] {
  const inside = values.filter((x) => x >= (low ?? x) && x <= (high ?? x));
  return [...inside, ...[low ?? [], high ?? []].flat()];
}

/** The x axis for some traces. `names` are those of the places, if they are no numbers. */
export function xAxis(chart: Chart, traces: readonly Trace[], names?: readonly string[]): Axis {
  const label = labelOf(chart, "x"), log = isLogarithmic(chart, "x"), limits = chart.x_limits;
  if (names) return axes.namesAxis(label, names);
  const places = traces.flatMap(({ points, gaps = [] }) => [...points, ...gaps].map(([x]) => x));
  const values = limited(places, limits), most = axes.extent(values)[1];
  if (chart.kind === "history") {
    const squeezed = most > SLOW * median(traces.map(({ points }) => points.length));
    if (log || (squeezed && !chart.x_scale && !limits)) {
      return axes.within(axes.countAxis(label, values), limits ?? [null, null]);
    }
  }
  const axis = (log ? axes.logAxis : axes.linearAxis)(label, values);
  if (limits) return axes.within(axis, limits);
  return chart.kind === "profile" ? axes.within(axis, [1, most]) : axes.fitted(axis, values);
}

/** The y axis for some traces. That of a heat table runs from the worst value to the best. */
export function yAxis(chart: Chart, traces: readonly Trace[]): Axis {
  const label = labelOf(chart, "y"), { style } = KINDS[chart.kind], { y = "", y_limits } = chart;
  const heights = traces.flatMap(({ points }) => points.flatMap(([, ...ys]) => ys))
    .filter((height) => typeof height === "number");
  const log = isLogarithmic(chart, "y"), digits = typeOf(y) === "digits" && y !== "digits_std";
  // The length of a bar, or the shade of a cell, must stand for its value.
  const ends = log ? [] : chart.kind === "profile" ? [0, 1] : /bar|heat/.test(style) ? [0] : [];
  const make = log ? axes.logAxis : digits && !y_limits ? axes.digitsAxis : axes.linearAxis;
  const values = limited([...heights, ...ends], y_limits);
  // In a heat table, a shade means the same error whatever the other cells hold.
  const fixed = style === "heat" && log && ERRORS.includes(y);
  const axis = axes.within(make(label, values), y_limits ?? (fixed ? [U, 1] : [null, null]));
  const moreIsBetter = digits || y === "resolved_share";
  return style === "heat" && !moreIsBetter ? { ...axis, min: axis.max, max: axis.min } : axis;
}

/** On error against condition κ, the line κ·u: about the error of a backward stable method. */
export function guideOf({ x, y }: Chart, axis: Axis): Trace | undefined {
  if (x !== "condition" || axis.scale !== "log" || !ERRORS.includes(y!)) return;
  const places = Array.from({ length: 33 }, (_, k) => axis.min * (axis.max / axis.min) ** (k / 32));
  return { series: "κ·u", points: places.map((kappa) => [kappa, kappa * U]) };
}
