/** Ranges, ticks and labels of axes. */
import { distinct } from "../../experiment/results/statistics.ts";
import type { Axis } from "./figure.ts";

const LABELS: Readonly<Record<string, string>> = {
  digits: "mean digits proved",
  digits_std: "standard deviation of digits",
  normwise_digits: "normwise digits proved",
  resolved_digits: "mean digits of resolved entries",
  resolved_share: "share of resolved entries",
  max_radius: "largest radius",
  max_relative_radius: "largest relative radius",
  error: "relative error",
  correct_digits: "mean correct digits",
  residual: "residual norm",
  condition: "condition number",
  seconds: "time (s)",
  label: "method",
};

/** What an axis calls a column or parameter. */
export function labelOf(name: string): string {
  return Object.hasOwn(LABELS, name) ? LABELS[name] : name.replaceAll("_", " ");
}

function power(exponent: number): string {
  const digits = [...String(exponent)].map((c) => c === "-" ? "⁻" : "⁰¹²³⁴⁵⁶⁷⁸⁹"[Number(c)]);
  return `10${digits.join("")}`;
}

/** Ticks at 1, 2 and 5 times the powers of ten, from the last below to the first above. */
function fineTicks(least: number, most: number): NonNullable<Axis["ticks"]> {
  const ticks = [], plain = least >= 1e-4 && most <= 1e5;
  for (let e = Math.floor(Math.log10(least)) - 1; e <= Math.log10(most) + 1; e++) {
    for (const m of [1, 2, 5]) {
      const value = Number(`${m}e${e}`);
      ticks.push({ value, label: plain ? String(value) : `${m > 1 ? `${m}×` : ""}${power(e)}` });
    }
  }
  const first = ticks.findLastIndex(({ value }) => value <= least);
  const last = ticks.findIndex(({ value }) => value >= most);
  return ticks.slice(first, Math.max(first + 1, last) + 1);
}

/** A logarithmic axis around the values. Zeros get a tick of their own below the others. */
export function logAxis(label: string, values: readonly number[]): Axis {
  const positive = values.filter((x) => x > 0).map((x) => Math.min(1e300, Math.max(1e-240, x)));
  const hasZero = positive.length < values.length;
  const least = positive.reduce((a, b) => Math.min(a, b), positive[0] ?? 1);
  const most = positive.reduce((a, b) => Math.max(a, b), least);
  if (!hasZero && most / least <= 200) {
    const ticks = fineTicks(least, most);
    return { label, log: true, ticks, min: ticks[0].value, max: ticks.at(-1)!.value };
  }
  const low = Math.floor(Math.log10(least)), high = Math.ceil(Math.log10(most));
  const step = [1, 2, 4, 5, 10, 20, 50].find((step) => (high - low) / step <= 7) ?? 60;
  const bottom = Math.floor(low / step) * step, ticks = [];
  if (hasZero) ticks.push({ value: Number(`1e${bottom - step}`), label: "0" });
  for (let e = bottom; e < high + step && e <= 300; e += step) {
    ticks.push({ value: Number(`1e${e}`), label: power(e) });
  }
  const min = ticks[0].value, max = ticks.at(-1)!.value;
  return { label, log: true, ticks, min, max };
}

/** A linear axis around the values. */
export function linearAxis(label: string, values: readonly number[]): Axis {
  return { label, log: false, whole: values.every(Number.isInteger) };
}

/** An axis of digits from a little below the least value, up to what a double holds. */
export function digitsAxis(label: string, values: readonly number[]): Axis {
  const least = values.reduce((a, b) => Math.min(a, b), 14), step = least < 9 ? 2 : 1;
  const min = Math.max(0, step * Math.floor((least - 0.25) / step));
  const ticks = Array.from({ length: Math.floor((17 - min) / step) + 1 }, (_, i) => min + i * step)
    .map((value) => ({ value, label: String(value) }));
  return { label, log: false, min, max: 17, ticks };
}

/**
 * An x axis that ends a little beyond the values, so that no marker sits on the other axis. A few
 * whole values that lie well apart, as the sizes of a study do, become its ticks.
 */
export function fitted(axis: Axis, values: readonly number[]): Axis {
  const sorted = distinct(values), places = sorted.map((x) => axis.log ? Math.log(x) : x);
  const least = places[0], most = places.at(-1)!, room = 0.035 * (most - least);
  if (!(room > 0 && room < Infinity)) return axis;
  const [min, max] = [least - room, most + room].map((x) => axis.log ? Math.exp(x) : x);
  const apart = places.every((x, i) => i === 0 || x - places[i - 1] > 2.5 * room);
  if (apart && sorted.every((x) => Number.isInteger(x) && x < 1e5)) {
    return { ...axis, min, max, ticks: sorted.map((value) => ({ value, label: String(value) })) };
  }
  const ticks = axis.ticks?.filter(({ value }) => value >= min && value <= max);
  return ticks && ticks.length < 3 ? axis : { ...axis, min, max, ticks };
}
