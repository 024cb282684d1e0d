/** Small summaries that runs, charts and tables share. */

/** The median of a list that is not empty. */
export function median(values: readonly number[]): number {
  const sorted = [...values].sort((a, b) => a - b), half = sorted.length >> 1;
  return sorted.length % 2 ? sorted[half] : sorted[half - 1] / 2 + sorted[half] / 2;
}

/** The mean of a list that is not empty. */
export function mean(values: readonly number[]): number {
  return values.reduce((sum, x) => sum + x / values.length, 0);
}

/** The sample standard deviation; undefined for a single value. */
export function standardDeviation(values: readonly number[]): number | undefined {
  const center = mean(values), norm = values.reduce((sum, x) => Math.hypot(sum, x - center), 0);
  return values.length > 1 ? norm / Math.sqrt(values.length - 1) : undefined;
}

/** A number cut to some significant digits; undefined unless it is finite. */
export function rounded(x: number | undefined, digits = 4): number | undefined {
  const short = Number(x?.toPrecision(digits));
  return Number.isFinite(short) ? short : undefined;
}

/** The distinct values in order of first appearance, or ascending if all are numbers. */
export function distinct<T>(values: readonly T[]): T[] {
  const list = [...new Set(values)];
  return list.every((x) => typeof x === "number")
    ? list.sort((a, b) => Number(a) - Number(b))
    : list;
}
