/** Floating-point norms, and what else one pass tells of the sizes of a matrix's entries. */
import {
  allocate,
  allocateUnfilled,
  allRows,
  eachRow,
  entrywise,
  runPass,
  scoped,
  UPDATE,
  WRITE,
} from "../../kernel/mod.ts";
import { LOOP_LENGTH, type Matrix } from "./matrix.ts";

/** The moduli of a matrix's entries, summed up. All but the counts are NaN if an entry is. */
export interface Sizes {
  readonly largest: number;
  readonly sum: number;
  /** The sum of their squares, which may have overflowed or underflowed. */
  readonly squares: number;
  readonly largestRowSum: number;
  /** The number of nonzero entries, and the most in any row. */
  readonly count: number;
  readonly largestRowCount: number;
}

/** What the pass `measureRows` writes for each row. */
const FIELDS = 4;
/** Between these sizes of the largest entry, the squares that matter are in range. */
const SAFE = { least: 1e-140, most: 1e140 };
/** A product of four entries of this relative size is still a normal number. */
const FLUSH_BELOW = 2 ** -250;

function measureRows({ rows, cols, re, im }: Matrix, factor: number): Float64Array {
  const table = allocate(FIELDS * rows);
  const slots = [eachRow(re, cols), eachRow(im, cols), eachRow(table, FIELDS, WRITE)];
  runPass("measureRows", { rows, cols, slots, scalars: [factor] });
  return table;
}

/** The sizes of the entries; `squares` are those of the entries times `factor`. */
export function sizesOf(a: Matrix, factor = 1): Sizes {
  return scoped(() => {
    const table = measureRows(a, factor);
    let largest = 0, sum = 0, squares = 0, largestRowSum = 0, count = 0, largestRowCount = 0;
    for (let at = 0; at < table.length; at += FIELDS) {
      largest = Math.max(largest, table[at]);
      sum += table[at + 1];
      largestRowSum = Math.max(largestRowSum, table[at + 1]);
      squares += table[at + 2];
      count += table[at + 3];
      largestRowCount = Math.max(largestRowCount, table[at + 3]);
    }
    return { largest, sum, squares, largestRowSum, count, largestRowCount };
  });
}

/** The largest modulus in each row; NaN if an entry of the row is. */
export function rowMaxima(a: Matrix): Float64Array {
  const table = measureRows(a, 1), maxima = allocateUnfilled(a.rows);
  for (let i = 0; i < a.rows; i++) maxima[i] = table[FIELDS * i];
  return maxima;
}

/** For each column, the sum of the moduli, and the largest that is not NaN. */
export function columnSizes(
  { rows, cols, re, im }: Matrix,
): Record<"sums" | "maxima", Float64Array> {
  const sums = allocate(cols), maxima = allocate(cols);
  const slots = [
    eachRow(re, cols),
    eachRow(im, cols),
    allRows(sums, UPDATE),
    allRows(maxima, UPDATE),
  ];
  runPass("measureColumns", { rows, cols, slots, byColumns: true });
  return { sums, maxima };
}

/** The same entries in one row, where that saves calls of a pass. */
function flattened(a: Matrix): Matrix {
  return a.cols < 32 ? { rows: 1, cols: a.re.length, re: a.re, im: a.im } : a;
}

/** The largest modulus of an entry; NaN if any entry is. */
export function maxAbs(a: Matrix): number {
  const { re } = a;
  if (!a.im && re.length <= LOOP_LENGTH) {
    let largest = 0;
    for (let i = 0; i < re.length; i++) largest = Math.max(largest, Math.abs(re[i]));
    return largest;
  }
  return sizesOf(flattened(a)).largest;
}

/** The Frobenius norm, free of needless overflow and underflow. */
export function normFrobenius(a: Matrix): number {
  const { largest, squares } = sizesOf(flattened(a));
  if (largest === 0 || !Number.isFinite(largest)) return largest;
  if (largest > SAFE.least && largest < SAFE.most) return Math.sqrt(squares);
  const factor = 2 ** Math.min(1000, -Math.round(Math.log2(largest)));
  return Math.sqrt(sizesOf(flattened(a), factor).squares) / factor;
}

/** The largest column sum of moduli. */
export function norm1(a: Matrix): number {
  return scoped(() => maxAbs({ rows: 1, cols: a.cols, re: columnSizes(a).sums, im: null }));
}

/** The largest row sum of moduli. */
export function normInf(a: Matrix): number {
  return sizesOf(a).largestRowSum;
}

/** Zeroes, in place, entries so small that products of them would be subnormal, which is slow. */
export function flush(x: Matrix): Matrix {
  const scalars = [maxAbs(x) * FLUSH_BELOW];
  for (const plane of x.im ? [x.re, x.im] : [x.re]) {
    entrywise("dropTiny", x, { inputs: [plane], outputs: [plane], scalars });
  }
  return x;
}
