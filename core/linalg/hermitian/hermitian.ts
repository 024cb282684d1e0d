/** The Hermitian eigenproblem. Each function takes the Hermitian part of its argument. */
import { type Complex, hermitianPart, modulusAt, multiply, scale } from "../dense/arithmetic.ts";
import { maxAbs } from "../dense/norms.ts";
import { entryAt, hypot, times, TINY } from "../dense/complex.ts";
import { allFinite, type Matrix, transpose, zeros } from "../dense/matrix.ts";
import { indices, pick } from "../dense/permute.ts";
import { hessenberg } from "../factor/hessenberg.ts";
import { nativeHermitian } from "../native/lapack.ts";
import { diagonalize, type Tridiagonal, tridiagonalEigen } from "./tridiagonal.ts";

export { hermitianPart };

/** A = V·diag(values)·Vᴴ with V unitary and the values ascending. */
export interface HermitianSystem {
  readonly values: Float64Array;
  readonly vectors: Matrix;
}

/** A = QTQᴴ with T real: the phases of the Hessenberg form's subdiagonal move into Q. */
function tridiagonalize(a: Matrix, vectors: boolean): Tridiagonal & { q: Matrix } {
  const { q, h } = hessenberg(a, { vectors }), n = a.rows;
  const d = zeros(n, 1).re, e = zeros(Math.max(0, n - 1), 1).re;
  let phase: Complex = { re: 1, im: 0 };
  for (let k = 0; k < n; k++) {
    const at = k * n + k;
    d[k] = h.re[at];
    if (k === 0) continue;
    e[k - 1] = h.im ? modulusAt(h, at - 1) : h.re[at - 1];
    if (!q.im) continue;
    const turned = e[k - 1] < TINY ? phase : times(phase, entryAt(h, at - 1));
    const length = hypot(turned.re, turned.im);
    phase = { re: turned.re / length, im: turned.im / length };
    for (let p = k; p < q.re.length; p += n) {
      ({ re: q.re[p], im: q.im[p] } = times(entryAt(q, p), phase));
    }
  }
  return { q, d, e };
}

function reduce(a: Matrix, vectors: boolean): HermitianSystem | null {
  const native = nativeHermitian(a, vectors);
  if (native !== undefined) return native;
  const form = tridiagonalize(a, vectors), { q, d } = form, n = a.rows;
  if (!vectors) return diagonalize(form, zeros(n, 0)) ? { values: d.sort(), vectors: q } : null;
  const system = tridiagonalEigen(form);
  if (!system) return null;
  const order = indices(n).sort((i, j) => system.values[i] - system.values[j]);
  const sorted = transpose(pick(system.rows, order, indices(n)));
  return { values: system.values.sort(), vectors: multiply(q, sorted) };
}

function decompose(a: Matrix, vectors: boolean): HermitianSystem | null {
  if (!allFinite(a)) return null;
  const unit = 2 ** Math.max(-1000, Math.min(1000, Math.round(Math.log2(maxAbs(a)))));
  const system = reduce(hermitianPart(scale(a, 1 / unit)), vectors);
  if (!system) return null;
  const values = system.values.map((x) => x * unit);
  return values.every(Number.isFinite) ? { values, vectors: system.vectors } : null;
}

/** Eigenvalues and eigenvectors; null if they are not finite or the iteration does not converge. */
export function hermitianEigen(a: Matrix): HermitianSystem | null {
  return decompose(a, true);
}

/** The eigenvalues alone, ascending. */
export function hermitianEigenvalues(a: Matrix): Float64Array | null {
  return decompose(a, false)?.values ?? null;
}
