/**
 * An enclosure in O(n³) (docs/proofs/charpoly.md, "Diagonalization"). With computed eigenvectors V,
 * V⁻¹AV = D + F is enclosed, where D takes up the midpoint of the diagonal. The polynomial of D is
 * expanded exactly. The rest of F, of the size of rounding errors, enters only to second order.
 */
import { BallMatrix } from "../../../core/ball/ball_matrix.ts";
import { bigAdd, bigOfDoubles, bigPoint, centerSize } from "../../../core/ball/big_disc.ts";
import { exponentOf } from "../../../core/ball/binary64.ts";
import { hadamard } from "../../../core/ball/entrywise.ts";
import { subtract } from "../../../core/ball/linear.ts";
import { magnitude } from "../../../core/ball/magnitude.ts";
import { multiply } from "../../../core/ball/product.ts";
import { hypotUp } from "../../../core/ball/rounding.ts";
import { scaleByDiagonals } from "../../../core/ball/scaling.ts";
import { toDouble } from "../../../core/ball/sets.ts";
import { solve } from "../../../core/ball/solve.ts";
import { wide, wideAdd, wideToNumber } from "../../../core/ball/wide.ts";
import { maxAbs } from "../../../core/linalg/arithmetic.ts";
import { balance } from "../../../core/linalg/balance.ts";
import { entryAt } from "../../../core/linalg/complex.ts";
import { eigen } from "../../../core/linalg/eigen.ts";
import { hermitianEigen } from "../../../core/linalg/hermitian.ts";
import {
  allFinite,
  fromRows,
  isHermitian,
  type Matrix,
  transpose,
} from "../../../core/linalg/matrix.ts";
import { type Row, tightenOnCircles } from "./circles.ts";
import { perturbationTerms, rowNorms } from "./majorant.ts";
import { expand, type Polynomial } from "./polynomial.ts";

/** Eigenvalues as a row and eigenvectors, unproved. */
function decompose(a: Matrix): { values: Matrix; vectors: Matrix } | null {
  if (isHermitian(a)) {
    const found = hermitianEigen(a);
    return found && { values: fromRows([found.values]), vectors: found.vectors };
  }
  const found = eigen(a);
  return found && { values: transpose(found.values), vectors: found.vectors };
}

/** Eigenvalues Λ as a row, and an enclosure of V⁻¹AV − Λ. */
function diagonalize(a: BallMatrix): { values: Matrix; defect: BallMatrix } | null {
  const found = a.isFinite() && decompose(a.mid);
  if (!found || !allFinite(found.values) || !allFinite(found.vectors)) return null;
  const v = BallMatrix.exact(found.vectors),
    stretched = hadamard(v, BallMatrix.exact(found.values));
  const solved = solve(v, subtract(multiply(a, v, { slices: 3 }), stretched));
  const defect = solved && toDouble(solved);
  return defect?.isFinite() ? { values: found.values, defect } : null;
}

/** Encloses the polynomial of D + F. */
function encloseNearlyDiagonal(values: Matrix, defect: BallMatrix): Polynomial {
  const n = values.cols, radii = defect.radii(), sizes = magnitude(defect).re;
  const wholes = rowNorms(n, (i, j) => wide((i === j ? radii : sizes)[i * n + j]));
  const rows: Row[] = [];
  const negated = wholes.map((whole, i) => {
    const { re, im } = entryAt(values, i), shift = entryAt(defect.mid, i * n + i);
    const offset = hypotUp(shift.re, shift.im), diagonal = radii[i * n + i];
    rows.push({ re, im, offset, diagonal, whole: wideToNumber(whole) });
    return bigAdd(bigOfDoubles(-re, -im), bigOfDoubles(-shift.re, -shift.im));
  });
  const moduli = negated.map(centerSize), { higher } = perturbationTerms(moduli, wholes);
  const { linear } = perturbationTerms(moduli, rows.map(({ diagonal }) => wide(diagonal)));
  const bounds = tightenOnCircles(linear.map((x, k) => wideAdd(x, higher[k])), rows);
  return expand(negated.map((d) => [bigPoint(1n), d])).map((c, k) => ({ ...c, rad: bounds[k] }));
}

/** Encloses the polynomials of a set; null if its eigenvectors are too close to dependent. */
export function spectralEnclosure(a: BallMatrix): Polynomial | null {
  const e = balance(a.mid), even = scaleByDiagonals(a, e.map((x) => -x), e);
  const unit = exponentOf(maxAbs(even.mid));
  const found = diagonalize(scaleByDiagonals(a, e.map((x) => -x - unit), e));
  if (!found) return null;
  return encloseNearlyDiagonal(found.values, found.defect).map(({ re, im, exponent, rad }, k) => ({
    re,
    im: a.isComplex ? im : 0n,
    exponent: exponent + k * unit,
    rad: wide(rad.fraction, rad.exponent + k * unit),
  }));
}
