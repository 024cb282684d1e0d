/**
 * For a tall T and any square S, put C = TS. If CᴴC is nonsingular, T has full rank and
 * T⁺ = S(CᴴC)⁻¹Cᴴ. An S that makes C nearly orthonormal keeps the condition from being squared
 * (docs/proofs/functions.md, "Least squares").
 */
import { bitsOf, entryExponents } from "../../../core/ball/long/mod.ts";
import {
  add,
  adjoint,
  BallMatrix,
  midpoint,
  scaleByDiagonals,
  subtract,
} from "../../../core/ball/matrix/mod.ts";
import { multiply, type Precision } from "../../../core/ball/product/mod.ts";
import { inverse } from "../../../core/ball/verify/mod.ts";
import { Carried, scoped } from "../../../core/kernel/mod.ts";
import * as plain from "../../../core/linalg/dense/mod.ts";
import { cholesky, solveTriangular } from "../../../core/linalg/factor/mod.ts";
import type { LstsqInput } from "../problem.ts";

/** C is orthonormal enough if ‖CᴴC − I‖∞ is below this. */
const ORTHONORMAL = 0.01;
/** A step of shifted Cholesky QR takes at least this many bits off the condition of C. */
const STEP_BITS = 16;

interface Basis {
  readonly s: BallMatrix;
  readonly c: BallMatrix;
  readonly gram: BallMatrix;
}

/** Repeated Cholesky QR, with a shift so that no factorization breaks down. */
function orthonormalize(t: BallMatrix, precision: Precision): Basis {
  const n = t.cols,
    basis = (s: BallMatrix, c: BallMatrix): Basis => (
      { s, c, gram: multiply(adjoint(c), c, { ...precision, hermitian: true }) }
    );
  const state = new Carried(() => basis(BallMatrix.identity(n), t));
  for (let step = 0; step < bitsOf(precision) / STEP_BITS; step++) {
    const { s, gram: { mid } } = state.value;
    if (plain.normInf(plain.addIdentity(mid, -1)) < ORTHONORMAL) break;
    const r = cholesky(plain.addIdentity(mid, 2 * n * plain.EPSILON * plain.normInf(mid)));
    if (!r) break;
    state.update(() => {
      const factor = BallMatrix.exact(solveTriangular(r, plain.identity(n)));
      const next = midpoint(multiply(s, factor, precision));
      return basis(next, multiply(t, next, precision));
    });
  }
  return state.value;
}

/** Exponents that bring the largest entry of each column near 1. */
function columnScales(t: BallMatrix): Float64Array {
  const largest = new Float64Array(t.cols).fill(-Infinity);
  entryExponents(t).forEach((e, at) => largest[at % t.cols] = Math.max(largest[at % t.cols], e));
  return largest.map((e) => Number.isFinite(e) ? 0 - e : 0);
}

/** A as it is if it is tall or square, and else Aᴴ. */
export function tallForm(a: BallMatrix): BallMatrix {
  return a.rows >= a.cols ? a : adjoint(a);
}

/** Encloses A⁺B for all members, which proves that every A has full rank. Null leaves that open. */
export function leastSquares({ a, b }: LstsqInput, precision: Precision): BallMatrix | null {
  return scoped(() => {
    const times = (x: BallMatrix, y: BallMatrix): BallMatrix => multiply(x, y, precision);
    const given = tallForm(a), scales = columnScales(given), none = new Int32Array(b.cols);
    const t = scaleByDiagonals(given, new Int32Array(given.rows), scales);
    const { s, c, gram } = orthonormalize(t, precision), h = inverse(gram, precision);
    if (!h) return null;
    const pseudo = times(times(s, h), adjoint(c));
    if (a.rows >= a.cols) {
      const x = midpoint(times(pseudo, b));
      return scaleByDiagonals(add(x, times(pseudo, subtract(b, times(t, x)))), scales, none);
    }
    const right = scaleByDiagonals(b, scales, none), x = midpoint(times(adjoint(pseudo), right));
    const outside = subtract(x, times(t, midpoint(times(pseudo, x))));
    const projected = times(c, times(h, times(adjoint(c), outside)));
    const correction = times(adjoint(pseudo), subtract(right, times(adjoint(t), x)));
    return add(add(x, correction), subtract(projected, outside));
  });
}
