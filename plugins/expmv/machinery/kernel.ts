/**
 * The terms of a series in a sparse matrix, in two doubles with radii, on all cores. A vector is
 * three planes of even length: leading parts, trailing parts and radii.
 */
import type { SparseBallMatrix } from "../../../core/ball/matrix/mod.ts";
import { type Ball, magnitudeOf, mulUp, pow2, sumUp, UNIT } from "../../../core/ball/scalar/mod.ts";
import {
  allocate,
  allRows,
  eachRow,
  runPass,
  type Slot,
  UPDATE,
  WRITE,
} from "../../../core/kernel/mod.ts";
import { bandwidths } from "../../../core/linalg/sparse/mod.ts";

/** The pairs of rows in one block, which is the least that a thread takes. */
const BLOCK_PAIRS = 128;
/** An entry takes about as long as this many of a plain pass with as many slots. */
const ENTRY_WEIGHT = 2, MOST_WEIGHT = 1 << 14;
const SPLITTER = 134217729;

/** Bounds what underflow can cost an entry in one term, for a coefficient of at most 1. */
export const UNDERFLOW: number = pow2(-900);

/** Rows 2k and 2k + 1 lie interleaved, the shorter filled up with zeros. */
export interface Packed {
  /** The length of a vector's planes. */
  readonly plane: number;
  readonly band: { readonly below: number; readonly above: number };
  /** The starts, the columns, and the three parts of the entries. */
  readonly slots: readonly Slot[];
  /** What a block costs, as the columns of a pass. */
  readonly weight: number;
  /** Room for three sizes from each block. */
  readonly reports: Float64Array;
}

/** Room for 32-bit integers, where passes can read it. */
function integers(length: number): [Float64Array, Int32Array] {
  const room = allocate(Math.ceil(length / 2) + 1);
  return [room, new Int32Array(room.buffer, room.byteOffset, length)];
}

/** B for `nextTerm`, or its midpoint alone. Its trailing parts must be at most u times the leading. */
export function pack({ pattern, values }: SparseBallMatrix, withRadii: boolean): Packed {
  const { rows, starts, columns } = pattern, pairs = Math.ceil(rows / 2);
  const [headRoom, heads] = integers(pairs + 1);
  const lengthOf = (i: number): number => i < rows ? starts[i + 1] - starts[i] : 0;
  for (let k = 0; k < pairs; k++) {
    heads[k + 1] = heads[k] + Math.max(lengthOf(2 * k), lengthOf(2 * k + 1));
  }
  const length = 2 * heads[pairs], [columnRoom, indices] = integers(length);
  const interleave = <T extends Int32Array | Float64Array>(from: T, to: T): T => {
    for (let i = 0; i < rows; i++) {
      let place = 2 * heads[i >> 1] + (i & 1);
      for (let at = starts[i]; at < starts[i + 1]; at++, place += 2) to[place] = from[at];
    }
    return to;
  };
  interleave(columns, indices);
  const parts = [values.mid.re, values.low?.re, withRadii ? values.rad : null].map((part) =>
    part ? allRows(interleave(part, allocate(length + 2))) : eachRow(null, 1)
  );
  return {
    plane: 2 * pairs,
    band: bandwidths(pattern),
    slots: [allRows(headRoom), allRows(columnRoom), ...parts],
    reports: allocate(3 * Math.ceil(pairs / BLOCK_PAIRS)),
    weight: Math.min(
      MOST_WEIGHT,
      Math.ceil(ENTRY_WEIGHT * BLOCK_PAIRS * (heads[pairs] / pairs + 2)),
    ),
  };
}

/** The vectors of a series. */
export interface Terms {
  readonly last: Float64Array;
  readonly next: Float64Array;
  readonly sum: Float64Array;
}

/** Sizes over the rows that were computed. They may miss a NaN, which stays in the sum. */
export interface Sizes {
  /** An upper bound of the new term's members. */
  readonly term: number;
  /** The largest midpoint of the sum, and the least that is not zero. */
  readonly largest: number;
  readonly least: number;
}

/** Encloses next = cB·last and adds it to the sum, in at least the rows `from` to `to` − 1. */
export function nextTerm(
  b: Packed,
  { last, next, sum }: Terms,
  { c, from, to }: { readonly c: Ball; readonly from: number; readonly to: number },
): Sizes {
  const firstBlock = Math.floor(from / (2 * BLOCK_PAIRS));
  const rows = Math.ceil(to / (2 * BLOCK_PAIRS)) - firstBlock, size = magnitudeOf(c);
  const { reports } = b;
  runPass("seriesTerm", {
    rows,
    cols: b.weight,
    slots: [
      ...b.slots,
      allRows(last),
      allRows(next, UPDATE),
      allRows(sum, UPDATE),
      eachRow(reports, 3, WRITE),
    ],
    scalars: [
      b.plane,
      firstBlock * BLOCK_PAIRS,
      BLOCK_PAIRS,
      c.mid,
      c.low,
      c.rad,
      size,
      mulUp(size, 2 * UNIT * UNIT),
      mulUp(UNDERFLOW, Math.max(1, size)),
      SPLITTER,
      UNIT,
    ],
  });
  let term = 0, largest = 0, least = Infinity;
  for (let at = 0; at < 3 * rows; at += 3) {
    term = Math.max(term, reports[at]);
    largest = Math.max(largest, reports[at + 1]);
    least = Math.min(least, reports[at + 2]);
  }
  return { term: sumUp(term), largest, least };
}
