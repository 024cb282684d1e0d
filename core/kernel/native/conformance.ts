/**
 * Tests a matrix product for what the bounds assume (docs/proofs.md, "Assumptions"). It is one
 * product, whose rows take turns at the questions, so that each thread's share holds them all.
 * A process pays for it in cold code, so the matrices are periodic and filled by copying.
 */
import type { Product, View } from "../product.ts";

/** Large enough for a BLAS to use its threads. */
const ORDER = 192;
/** The right factor's periods. They and the left one's are prime to any block size. */
const INNER_PERIOD = 11, COLUMN_PERIOD = 5;
/** 2⁹⁰: rows or columns this far apart in scale cannot be added without loss. */
const LARGE = 1237940039285380274899124224;
const TINY = Number.MIN_VALUE;

const NOT_CLASSICAL = "it is not a classical product in double precision";
const FLUSHES = "it flushes subnormal numbers to zero";
const NOT_NEAREST = "it does not round to nearest";

/** A row of the left factor, and its product with an unscaled column of the right one. */
interface Question {
  readonly row: Float64Array;
  readonly answer: number;
  readonly defect: string;
}

/** Repeats the first `period` entries throughout. */
function repeat(data: Float64Array, period: number): Float64Array {
  for (let filled = period; filled < data.length; filled *= 2) data.copyWithin(filled, 0, filled);
  return data;
}

function periodic(pattern: readonly number[]): Float64Array {
  const line = new Float64Array(ORDER);
  line.set(pattern);
  return repeat(line, pattern.length);
}

/** x times the scales of the columns. */
function scaledRow(x: number): Float64Array {
  return periodic(Array(COLUMN_PERIOD).fill(x).fill(x * LARGE, 2));
}

function stack(rows: readonly Float64Array[]): View {
  const data = new Float64Array(ORDER * ORDER);
  rows.forEach((row, i) => data.set(row, i * ORDER));
  return { data: repeat(data, rows.length * ORDER), offset: 0, stride: ORDER };
}

function questions(column: Float64Array): Question[] {
  // Integers whose sum needs 53 bits. The classical product is exact; Strassen's, which adds rows
  // to each other, and lower precisions are not.
  const classical = [1, LARGE, LARGE, 1].map((scale, i) => {
    const row = periodic([8_000_001, 8_345_678, 8_123_457].map((x) => scale * (x + 1001 * i)));
    let answer = 0;
    for (let p = 0; p < ORDER; p++) answer += row[p] * column[p];
    return { row, answer, defect: NOT_CLASSICAL };
  });
  const nearest = [1e-30, -1e-30].map((x) => (
    { row: new Float64Array(ORDER).fill(1, 0, 1).fill(x, 1, 2), answer: 1, defect: NOT_NEAREST }
  ));
  // In the last place, since processors are slow on a subnormal running sum.
  const row = new Float64Array(ORDER).fill(3 * TINY, -1);
  return [...classical, ...nearest, { row, answer: 3 * TINY * column[ORDER - 1], defect: FLUSHES }];
}

function holdsRow(data: Float64Array, start: number, row: Float64Array): boolean {
  for (let j = 0; j < ORDER; j++) if (data[start + j] !== row[j]) return false;
  return true;
}

/** What is wrong with a product routine, or null if it passes. */
export function findDefect(gemm: (product: Product) => void): string | null {
  const pattern = Array.from({ length: INNER_PERIOD }, (_, p) => p ? 4_000_000 + 7919 * p : 1);
  const asked = questions(periodic(pattern));
  const a = stack(asked.map(({ row }) => row)), b = stack(pattern.map(scaledRow));
  const c = stack([periodic([NaN])]);
  gemm({ m: ORDER, n: ORDER, k: ORDER, a, b, c });
  // Where this thread flushes too, a wrong zero would equal the expected one.
  if (!(asked.every(({ answer }) => answer > 0))) return FLUSHES;
  const expected = asked.map(({ answer }) => scaledRow(answer));
  for (let i = 0; i < ORDER; i++) {
    const turn = i % asked.length;
    if (!holdsRow(c.data, i * ORDER, expected[turn])) return asked[turn].defect;
  }
  return null;
}
