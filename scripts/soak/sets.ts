/**
 * Holds an enclosure of a set against its true members. The pairing is found here anew, in exact
 * arithmetic, so that the soak does not rest on the product's own.
 */
import { discRatio, type Exact } from "../../tests/oracle/exact.ts";
import { descriptions, type LongBalls } from "../../tests/oracle/long.ts";
import type { Truth } from "./trial.ts";

/** The item with this index, where each item is `width` consecutive entries. */
function item<T>(entries: ArrayLike<T>, index: number, width: number): T[] {
  return Array.from({ length: width }, (_, k) => entries[index * width + k]);
}

function exactAt({ re, im, den }: Exact, index: number, width: number): Exact {
  return { rows: 1, cols: width, re: item(re, index, width), im: item(im, index, width), den };
}

/** The ratio of error to radius for each box (the rows) and each member (the columns). */
function ratiosOf(boxes: LongBalls, { value, slack }: Truth, width: number): number[][] {
  const all = descriptions(boxes);
  return Array.from({ length: boxes.mid.re.length / width }, (_, i) => {
    const box = all.map((discs) => discs.map((part) => exactAt(part, i, width)));
    return Array.from(
      { length: value.re.length / width },
      (_, j) =>
        Math.max(
          ...box.map((discs) =>
            discRatio(discs, exactAt(value, j, width), slack && exactAt(slack, j, width))
          ),
        ),
    );
  });
}

/** Whether each row can have a column of its own with a ratio within the limit (Kuhn's method). */
function canPair(ratios: readonly (readonly number[])[], limit: number): boolean {
  const owners = new Map<number, number>();
  const place = (row: number, tried: Set<number>): boolean =>
    ratios[row].some((ratio, column) => {
      if (!(ratio <= limit) || tried.has(column)) return false;
      tried.add(column);
      if (owners.has(column) && !place(owners.get(column)!, tried)) return false;
      owners.set(column, row);
      return true;
    });
  return ratios.every((_, row) => place(row, new Set()));
}

/** The least limit within which each row has a column of its own; Infinity if there is none. */
function bestPairing(ratios: readonly (readonly number[])[]): number {
  const limits = [...new Set([0, ...ratios.flat(), Infinity])].sort((x, y) => x - y);
  let [low, high] = [0, limits.length - 1];
  while (low < high) {
    const middle = (low + high) >> 1;
    if (canPair(ratios, limits[middle])) high = middle;
    else low = middle + 1;
  }
  return limits[low];
}

/** The largest ratio of error to radius in the best pairing of entries with all the members. */
export function multisetRatio(entries: LongBalls, truth: Truth): number {
  const isSameSize = entries.mid.re.length === truth.value.re.length;
  return isSameSize ? bestPairing(ratiosOf(entries, truth, 1)) : Infinity;
}

/** The same where each row must hold a member of its own, and members may be left over. */
export function rowsRatio(rows: LongBalls, truth: Truth): number {
  return bestPairing(ratiosOf(rows, truth, rows.mid.cols));
}

/**
 * Whether each member outside the `undecided` boxes has a row of its own. If each row has a member
 * too, one pairing does both (Mendelsohn and Dulmage).
 */
export function coversAll(rows: LongBalls, truth: Truth, undecided?: LongBalls): boolean {
  const width = rows.mid.cols, inRows = ratiosOf(rows, truth, width);
  const inRest = undecided ? ratiosOf(undecided, truth, width) : [];
  const members = Array.from({ length: truth.value.rows }, (_, j) => j)
    .filter((j) => !inRest.some((ratios) => ratios[j] <= 1));
  return canPair(members.map((j) => inRows.map((ratios) => ratios[j])), 1);
}
