/** Ranges, ticks and labels of axes. */
import { distinct } from "../../experiment/results/statistics.ts";
import type { Axis, Tick } from "./figure.ts";

const LABELS: Readonly<Record<string, string>> = {
  digits: "mean digits proved",
  digits_std: "standard deviation of digits",
  normwise_digits: "normwise digits proved",
  resolved_digits: "mean digits of resolved entries",
  resolved_share: "share of resolved entries",
  max_radius: "largest radius",
  max_relative_radius: "largest relative radius",
  error: "relative error",
  error_or_radius: "relative error, or radius if proved",
  correct_digits: "mean correct digits",
  residual: "residual norm",
  condition: "condition number",
  seconds: "time (s)",
  label: "method",
};

/** The ends that a spec gives an axis. Null leaves one to the values. */
export type Limits = readonly [number | null, number | null];

/** What an axis calls a column or parameter. */
export function labelOf(name: string): string {
  return Object.hasOwn(LABELS, name) ? LABELS[name] : name.replaceAll("_", " ");
}

/** A positive number as 10⁻⁸ or 2.5×10⁻⁸. */
export function powerOfTen(value: number): string {
  const [mantissa, exponent] = Number(value.toPrecision(3)).toExponential().split(/e\+?/);
  const raised = [...exponent].map((c) => c === "-" ? "⁻" : "⁰¹²³⁴⁵⁶⁷⁸⁹"[Number(c)]).join("");
  return `${mantissa === "1" ? "" : `${mantissa}×`}10${raised}`;
}

function plainTick(place: number): Tick {
  const value = Number(place.toPrecision(14)), size = Math.abs(value);
  const plain = size === 0 || (size >= 1e-4 && size < 1e7);
  return { value, label: plain ? String(value) : value.toExponential() };
}

/** The least and the greatest value. */
export function extent(values: readonly number[]): [number, number] {
  return [
    values.reduce((a, b) => Math.min(a, b), values[0] ?? 1),
    values.reduce((a, b) => Math.max(a, b), values[0] ?? 1),
  ];
}

/** Ticks at 1, 2 and 5 times the powers of ten, from the last below to the first above. */
function fineTicks(least: number, most: number): Tick[] {
  const ticks = [], plain = least >= 1e-4 && most <= 1e5;
  for (let e = Math.floor(Math.log10(least)) - 1; e <= Math.log10(most) + 1; e++) {
    for (const value of [1, 2, 5].map((m) => Number(`${m}e${e}`))) {
      ticks.push({ value, label: plain ? String(value) : powerOfTen(value) });
    }
  }
  const first = ticks.findLastIndex(({ value }) => value <= least);
  const last = ticks.findIndex(({ value }) => value >= most);
  return ticks.slice(first, Math.max(first + 1, last) + 1);
}

function decadeTicks(least: number, most: number): Tick[] {
  const low = Math.floor(Math.log10(least)), high = Math.ceil(Math.log10(most)), ticks = [];
  const step = [1, 2, 4, 5, 10, 20, 50].find((step) => (high - low) / step <= 7) ?? 60;
  for (let e = Math.floor(low / step) * step; e < high + step && e <= 300; e += step) {
    ticks.push({ value: Number(`1e${e}`), label: powerOfTen(Number(`1e${e}`)) });
  }
  return ticks;
}

function spanning(label: string, scale: Axis["scale"], ticks: Tick[]): Axis {
  return { label, scale, ticks, min: ticks[0].value, max: ticks.at(-1)!.value };
}

/** A logarithmic axis around the values. */
export function logAxis(label: string, values: readonly number[]): Axis {
  const positive = values.filter((x) => x > 0).map((x) => Math.min(1e300, Math.max(1e-300, x)));
  const [least, most] = extent(positive);
  const ticks = (most / least <= 200 ? fineTicks : decadeTicks)(least, most);
  return { ...spanning(label, "log", ticks), zero: values.includes(0) };
}

/** An axis for counts from zero that gives the small ones room. */
export function countAxis(label: string, values: readonly number[]): Axis {
  const max = Math.max(2, extent(values)[1]);
  const ticks = [plainTick(0), ...fineTicks(1, max)].filter(({ value }) => value <= max);
  return { label, scale: "log1p", ticks, min: 0, max };
}

/** The least of 1, 2 or 5 times a power of ten that divides a length into at most `parts`. */
export function roundStep(length: number, parts: number): number {
  const unit = 10 ** Math.max(-300, Math.floor(Math.log10(length / parts)));
  return unit * ([1, 2, 5].find((m) => length <= parts * m * unit) ?? 10);
}

/** A linear axis around the values. */
export function linearAxis(label: string, values: readonly number[]): Axis {
  const [least, most] = extent(values.map((x) => Math.max(-1e300, Math.min(1e300, x))));
  const size = Math.max(-least, most), whole = values.every(Number.isInteger);
  const length = most - least > 1e-12 * size ? most - least : size || 1;
  const step = Math.max(roundStep(length, 8), whole ? 1 : 0);
  const first = Math.floor(least / step + 1e-9), last = Math.ceil(most / step - 1e-9);
  const count = Math.max(1, last - first) + 1;
  const ticks = Array.from({ length: count }, (_, i) => plainTick((first + i) * step));
  return spanning(label, "linear", ticks);
}

/** An axis of digits from a little below the least value, up to what a double holds at least. */
export function digitsAxis(label: string, values: readonly number[]): Axis {
  const [least, most] = extent(values), low = Math.min(least, 14), max = Math.max(17, most);
  return within(linearAxis(label, [low > 0 ? Math.ceil(low) - 1 : low, max]), [null, max]);
}

/** An axis with a place for each name. */
export function namesAxis(label: string, names: readonly string[]): Axis {
  const ticks = names.map((label, value) => ({ value, label }));
  return { label, scale: "names", ticks, min: -0.5, max: names.length - 0.5 };
}

/** The axis with other ends. */
export function within(axis: Axis, [low, high]: Limits): Axis {
  const min = low ?? axis.min, max = high ?? axis.max;
  const ticks = axis.ticks.filter(({ value }) => value >= min && value <= max);
  return min < max ? { ...axis, min, max, ticks } : axis;
}

/**
 * An x axis that ends a little beyond the values, so that no marker sits on the other axis. A few
 * whole values that lie well apart, as the sizes of a study do, become its ticks.
 */
export function fitted(axis: Axis, values: readonly number[]): Axis {
  const log = axis.scale === "log", sorted = distinct(values);
  const places = sorted.map((x) => log ? Math.log(x) : x);
  const least = places[0], most = places.at(-1)!, room = 0.06 * (most - least);
  if (sorted.length === 1 && !log) {
    const half = Math.abs(least) || 1;
    return { ...axis, min: least - half, max: least + half, ticks: [plainTick(least)] };
  }
  if (!(room > 0 && room < Infinity)) return axis;
  const [min, max] = [least - room, most + room].map((x) => log ? Math.exp(x) : x);
  if (log && !(min > 0 && max < Infinity)) return axis;
  const apart = places.every((x, i) => i === 0 || x - places[i - 1] > 1.4 * room);
  if (apart && sorted.every((x) => Number.isInteger(x) && x < 1e5)) {
    return { ...axis, min, max, ticks: sorted.map(plainTick) };
  }
  const narrowed = within(axis, [min, max]);
  return narrowed.ticks.length < 3 ? axis : narrowed;
}
