/** Gaussian elimination with partial pivoting, in Toledo's recursive form. */
import { scoped } from "../../kernel/mod.ts";
import { type Complex, modulusAt } from "../dense/arithmetic.ts";
import { divide, entryAt, sizeAt, times } from "../dense/complex.ts";
import { allFinite, copy, identity, type Matrix, shapeOf, toComplex } from "../dense/matrix.ts";
import { part, productInto, type Span, SUBTRACT, swapRows, whole } from "../dense/panel.ts";
import { indices, pick } from "../dense/permute.ts";
import { nativeLu } from "../native/lapack.ts";
import { substitute } from "./triangular.ts";

const LEAF = 12, STRIP = 32;

type Corner = Pick<Matrix, "rows" | "cols">;

/** PA = LU. */
export interface LuFactors {
  /** U, and below its diagonal L without its ones. */
  readonly packed: Matrix;
  /** Step k exchanged rows k and `pivots[k]`. */
  readonly pivots: number[];
}

/** Elimination step k within the leading `rows` and `cols`. False if its column is zero. */
function eliminate(
  { packed: a, pivots }: LuFactors,
  k: number,
  { rows, cols: end }: Corner,
): boolean {
  const { rows: n, re, im } = a, top = k * n;
  let best = k, largest = 0;
  for (let i = k; i < rows; i++) {
    const size = sizeAt(a, i * n + k);
    if (size > largest) {
      largest = size;
      best = i;
    }
  }
  if (largest === 0) return false;
  pivots.push(best);
  swapRows(a, k, best);
  const pivot = entryAt(a, top + k);
  for (let row = top + n; row < rows * n; row += n) {
    if (!im) {
      const factor = re[row + k] /= pivot.re;
      for (let j = k + 1; j < end; j++) re[row + j] -= factor * re[top + j];
      continue;
    }
    const { re: x, im: y } = divide(entryAt(a, row + k), pivot);
    re[row + k] = x;
    im[row + k] = y;
    for (let j = k + 1; j < end; j++) {
      re[row + j] -= x * re[top + j] - y * im[top + j];
      im[row + j] -= x * im[top + j] + y * re[top + j];
    }
  }
  return true;
}

function factorColumns(factors: LuFactors, from: number, to: number): boolean {
  const a = factors.packed, n = a.rows;
  if (to - from > LEAF) {
    const middle = (from + to) >> 1, all = whole(a);
    const left: Span = [from, middle], right: Span = [middle, to], below: Span = [middle, n];
    if (!factorColumns(factors, from, middle)) return false;
    const u = part(all, left, right);
    substitute(part(all, left, left), u, { lower: true, unit: true });
    productInto(part(all, below, right), [part(all, below, left), u], SUBTRACT);
    return factorColumns(factors, middle, to);
  }
  const corner = { rows: n, cols: to };
  for (let k = from; k < to; k++) if (!eliminate(factors, k, corner)) return false;
  return true;
}

/** The factors, in O(n²), of a matrix that is zero below `band` subdiagonals. Overwrites it. */
export function bandedLu(a: Matrix, band: number): LuFactors | null {
  const factors: LuFactors = { packed: a, pivots: [] }, n = a.rows;
  for (let k = 0; k < n; k++) {
    if (!eliminate(factors, k, { rows: Math.min(n, k + band + 1), cols: n })) return null;
  }
  return factors;
}

/** The LU factors of a square matrix; null if a pivot is zero or an entry is not finite. */
export function lu(a: Matrix): LuFactors | null {
  if (a.rows !== a.cols) throw new RangeError(`Cannot factor: A is ${shapeOf(a)}, not square`);
  if (!allFinite(a)) return null;
  const native = nativeLu(a);
  if (native !== undefined) return native && allFinite(native.packed) ? native : null;
  const factors: LuFactors = { packed: copy(a), pivots: [] };
  return factorColumns(factors, 0, a.rows) && allFinite(factors.packed) ? factors : null;
}

/** A⁻¹B from the factors of A. */
export function luSolve({ packed, pivots }: LuFactors, b: Matrix): Matrix {
  if (packed.rows !== b.rows) {
    throw new RangeError(`Cannot solve: A is ${shapeOf(packed)}, B is ${shapeOf(b)}`);
  }
  const x = copy(packed.im ? toComplex(b) : b);
  for (let k = 0; k < pivots.length; k++) swapRows(x, k, pivots[k]);
  substitute(whole(packed), whole(x), { lower: true, unit: true });
  substitute(whole(packed), whole(x));
  return x;
}

/** A⁻¹B; null if a pivot is zero or the result is not finite. */
export function solve(a: Matrix, b: Matrix): Matrix | null {
  const factors = lu(a), x = factors && luSolve(factors, b);
  return x && allFinite(x) ? x : null;
}

/** A⁻¹ = U⁻¹L⁻¹P from the factors of A. Strips of L⁻¹ start at their diagonal, to spare work. */
export function luInverse({ packed, pivots }: LuFactors): Matrix {
  const n = packed.rows, x = packed.im ? toComplex(identity(n)) : identity(n);
  const width = Math.max(STRIP, Math.ceil(n / 4)), all = indices(n), order = indices(n);
  for (let k = 0; k < n; k += width) {
    const rest: Span = [k, n], strip = part(whole(x), rest, [k, Math.min(n, k + width)]);
    substitute(part(whole(packed), rest, rest), strip, { lower: true, unit: true });
  }
  substitute(whole(packed), whole(x));
  for (let k = n - 1; k >= 0; k--) [order[k], order[pivots[k]]] = [order[pivots[k]], order[k]];
  return pick(x, all, order);
}

/** A⁻¹, with a small residual AX − I; null if a pivot is zero or the result is not finite. */
export function inverse(a: Matrix): Matrix | null {
  return scoped(() => {
    const factors = lu(a), x = factors && luInverse(factors);
    return x && allFinite(x) ? x : null;
  });
}

/** det A from the factors of A. */
export function determinant({ packed, pivots }: LuFactors): Complex {
  let product: Complex = { re: 1, im: 0 };
  for (let k = 0; k < pivots.length; k++) {
    product = times(product, entryAt(packed, k * packed.cols + k));
    if (pivots[k] !== k) product = { re: -product.re, im: 0 - product.im };
  }
  return product;
}

/** log |det A| from the factors of A, where the determinant itself may be out of range. */
export function logAbsDeterminant({ packed }: LuFactors): number {
  let sum = 0;
  for (let k = 0; k < packed.rows; k++) sum += Math.log(modulusAt(packed, k * packed.cols + k));
  return sum;
}
