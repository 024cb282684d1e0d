/** Small summaries that runs, charts and tables share. */

/** The median of a list that is not empty. */
export function median(values: readonly number[]): number {
  const sorted = [...values].sort((a, b) => a - b), half = sorted.length >> 1;
  return sorted.length % 2 ? sorted[half] : sorted[half - 1] / 2 + sorted[half] / 2;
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
