/** Sums of maps Δ ↦ UΔV in floating point, and how to shorten them. Nothing here enters a bound. */
import {
  addIdentity,
  adjoint,
  allFinite,
  conjugate,
  diagonal,
  fromBlocks,
  fromPlanes,
  type Matrix,
  multiply,
  normFrobenius,
  scale,
  type Shape,
  submatrix,
  transpose,
} from "../../../core/linalg/dense/mod.ts";
import { Carried } from "../../../core/kernel/mod.ts";
import { inverse } from "../../../core/linalg/factor/mod.ts";
import { hermitianEigen, hermitianPart } from "../../../core/linalg/hermitian/mod.ts";
import { meanLine } from "../smith.ts";
import { lineOfSide, moved } from "../solver.ts";
import { reshaped } from "./stack.ts";

/** U and V. */
export type Sandwich = readonly [Matrix, Matrix];

/** Gram matrices resolve no direction that is smaller than this beside the largest. */
const RESOLUTION = 3e-7;
/** A longer sum has too much cancellation among its terms to be bounded term by term. */
const MOST_TERMS = 48;
/** Smith's series is cut where its factors have shrunk to this, after at most so many doublings. */
const SERIES = { rest: 1e-6, doublings: 24 };

/** Row s of a matrix, in the given shape. */
function rowAs({ re, im, cols }: Matrix, s: number, shape: Shape): Matrix {
  const cut = (x: Float64Array): Float64Array => x.slice(s * cols, (s + 1) * cols);
  return fromPlanes(shape, cut(re), im && cut(im));
}

/** Directions E with EᴴGE diagonal for the Gram matrix G of the rows, and their sizes, descending down to the share `least` of the first. */
function principalAxes(x: Matrix, least: number): { axes: Matrix; sizes: number[] } | null {
  const gram = hermitianPart(multiply(x, adjoint(x))),
    found = allFinite(gram) && hermitianEigen(gram);
  if (!found) return null;
  const all = Array.from(
    found.values,
    (value, col) => ({ size: Math.sqrt(Math.max(value, 0)), col }),
  );
  const top = Math.sqrt(Math.max(...found.values));
  const kept = all.filter(({ size }) => top > 0 && size >= least * top).sort((p, q) =>
    q.size - p.size
  );
  if (kept.length === 0) return null;
  const columns = kept.map(({ col }) =>
    submatrix(found.vectors, { row: 0, col, rows: x.rows, cols: 1 })
  );
  return { axes: fromBlocks([columns]), sizes: kept.map(({ size }) => size) };
}

/** The norm of each row, or 1 for a row of zeros. */
export function rowWeights(x: Matrix): number[] {
  const shape = { rows: 1, cols: x.cols };
  return Array.from({ length: x.rows }, (_, s) => normFrobenius(rowAs(x, s, shape)) || 1);
}

/**
 * For the U and V of a sum as rows of two matrices: C and V′ with UᵀV ≈ (CᵀU)ᵀV′, where the rows of
 * V′ are orthonormal, and those of CᵀU orthogonal, of the given descending sizes.
 */
export function compression(
  u: Matrix,
  v: Matrix,
): { mixing: Matrix; rights: Matrix; sizes: number[] } | null {
  const weights = rowWeights(u), weighted = multiply(diagonal(weights), v);
  const first = principalAxes(weighted, RESOLUTION);
  if (!first) return null;
  const toRights = multiply(diagonal(first.sizes.map((x) => 1 / x)), adjoint(first.axes));
  const mixing = [diagonal(weights.map((w) => 1 / w)), first.axes, diagonal(first.sizes)].reduce((
    x,
    y,
  ) => multiply(x, y));
  const second = principalAxes(multiply(transpose(mixing), u), 0);
  return second && {
    mixing: multiply(mixing, conjugate(second.axes)),
    rights: multiply(multiply(transpose(second.axes), toRights), weighted),
    sizes: second.sizes,
  };
}

function shortened(sum: readonly Sandwich[]): Sandwich[] | null {
  const [u, v] = [0, 1].map((side) => fromBlocks(sum.map((term) => [reshaped(term[side], 1)])));
  const found = compression(u, v);
  const sizes = found?.sizes.filter((size) => size > RESOLUTION * found.sizes[0]);
  if (!found || !sizes?.length || sizes.length > MOST_TERMS) return null;
  const lefts = multiply(transpose(found.mixing), u);
  return sizes.map((_, k) => [rowAs(lefts, k, sum[0][0]), rowAs(found.rights, k, sum[0][1])]);
}

/**
 * The inverse of Z ↦ PZ + ZS as a short sum: Smith's series, shortened after each doubling. Null
 * unless the line between the mean eigenvalues of P and −S separates their spectra well.
 */
export function sylvesterInverse(p: Matrix, s: Matrix): Sandwich[] | null {
  const line = meanLine(p, adjoint(s));
  const sides = [moved(p, line), adjoint(moved(adjoint(s), lineOfSide(line, 1)))];
  const gamma = sides.reduce((sum, m) => sum + normFrobenius(m) / Math.sqrt(m.rows), 0) / 2;
  const [left, right] = sides.map((m) => inverse(addIdentity(m, gamma)));
  if (!left || !right) return null;
  const first: Sandwich = [scale(scale(left, line.turn), 2 * gamma), right];
  const powers = [left, right].map((m) => addIdentity(scale(m, -2 * gamma), 1));
  const state = new Carried<{ sum: Sandwich[] | null; powers: Matrix[] }>(() => ({
    sum: [first],
    powers,
  }));
  for (let k = 0; k < SERIES.doublings && state.value.sum; k++) {
    const { sum, powers: [c, d] } = state.value;
    if (normFrobenius(c) * normFrobenius(d) < SERIES.rest) return sum;
    state.update(() => ({
      sum: shortened([...sum, ...sum.map(([u, v]): Sandwich => [multiply(c, u), multiply(v, d)])]),
      powers: [multiply(c, c), multiply(d, d)],
    }));
  }
  return null;
}
