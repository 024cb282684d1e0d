/** Upper bounds of products of nonnegative matrices (docs/proofs.md, "Nonnegative products"). */
import {
  allRows,
  eachRow,
  entrywise,
  runPass,
  scoped,
  type Slot,
  WRITE,
} from "../../kernel/mod.ts";
import { multiply } from "../../linalg/dense/arithmetic.ts";
import { type Matrix, unfilled } from "../../linalg/dense/matrix.ts";
import { columnSizes, rowMaxima } from "../../linalg/dense/norms.ts";
import { exponentOf, pow2 } from "../scalar/binary64.ts";
import { longSumUp } from "../scalar/rounding.ts";

/** Operands of the kernel are zero or at least this large, so that no product underflows. */
export const FLOOR: number = pow2(-480);
/** Each row of a left and each column of a right operand is scaled to about 2 to this power. */
const TARGET_EXPONENT = 400;

/** The exponent that scales a line with this largest entry to the kernel's working range. */
export function workingExponent(largest: number): number {
  return Math.min(1023, TARGET_EXPONENT - exponentOf(largest));
}

/** A factor as the kernel takes it, and the exponents by which its lines were scaled, if they were. */
interface Lifted {
  readonly scaled: Matrix;
  readonly exponents: Float64Array | null;
}

function lift(p: Matrix, byRow: boolean): Lifted {
  if (!entrywise("findOutOfRange", p, { inputs: [p.re], scalars: [FLOOR, 1 / FLOOR] })) {
    return { scaled: p, exponents: null };
  }
  const { rows, cols } = p, scaled = unfilled(p);
  const exponents = (byRow ? rowMaxima(p) : columnSizes(p).maxima).map(workingExponent);
  const slots = slotsFor([p, scaled], byRow ? exponents : null, byRow ? null : exponents);
  runPass("liftNonnegative", { rows, cols, slots, scalars: [FLOOR] });
  return { scaled, exponents };
}

function slotsFor(
  [from, to]: readonly Matrix[],
  ofRows: Float64Array | null,
  ofColumns: Float64Array | null,
): Slot[] {
  const columns = ofColumns ? allRows(ofColumns) : eachRow(null, 0);
  return [eachRow(from.re, from.cols), eachRow(ofRows, 1), columns, eachRow(to.re, to.cols, WRITE)];
}

/** An upper bound of PQ for real P, Q ≥ 0. Entries that are exactly zero stay zero. */
export function productUp(p: Matrix, q: Matrix): Matrix {
  if (p.im || q.im) throw new RangeError("Cannot bound a product: a factor is complex");
  return scoped(() => {
    const left = lift(p, true),
      right = lift(q, false),
      result = multiply(left.scaled, right.scaled);
    const slots = slotsFor([result, result], left.exponents, right.exponents);
    const scalars = [longSumUp(1, p.cols)];
    runPass("lowerNonnegative", { rows: p.rows, cols: q.cols, slots, scalars });
    return result;
  });
}
