/**
 * An enclosure in O(n³) (docs/proofs/charpoly.md, "Diagonalization"). With computed eigenvectors V,
 * V⁻¹AV = D + F is enclosed, where D takes up the midpoint of the diagonal. The polynomial of D is
 * expanded exactly. The rest of F, of the size of rounding errors, enters only to second order.
 */
import { bigAdd, bigOfDoubles, bigPoint, centerSize } from "../../../core/ball/long/mod.ts";
import {
  BallMatrix,
  diagonalMatrix,
  diagonalOf,
  hadamard,
  magnitude,
  midpoint,
  normFrobeniusUp,
  productUp,
  scaleByDiagonals,
  subtract,
  toDouble,
} from "../../../core/ball/matrix/mod.ts";
import { multiply } from "../../../core/ball/product/mod.ts";
import {
  addUp,
  exponentOf,
  hypotUp,
  mulUp,
  wide,
  WIDE_ZERO,
  wideAdd,
  wideToNumber,
} from "../../../core/ball/scalar/mod.ts";
import { inverse, solve } from "../../../core/ball/verify/mod.ts";
import {
  allFinite,
  entryAt,
  fromRows,
  isHermitian,
  type Matrix,
  maxAbs,
  transpose,
} from "../../../core/linalg/dense/mod.ts";
import { hermitianEigen } from "../../../core/linalg/hermitian/mod.ts";
import { eigen } from "../../../core/linalg/schur/mod.ts";
import { type Row, tightenOnCircles } from "./circles.ts";
import { type Basis, firstOrderTerms } from "./first_order.ts";
import { perturbationTerms, rowNorms } from "./majorant.ts";
import { expand, type Polynomial } from "./polynomial.ts";
import { higherOrders } from "./resolvent.ts";
import { scalingExponents } from "./scaling.ts";

/** Below this, beside entries near 1, even a crude bound of the higher orders is negligible. */
const WIDE_SPREAD = 1e-10;

/** Eigenvalues as a row and eigenvectors, unproved. */
function decompose(a: Matrix): { values: Matrix; vectors: Matrix } | null {
  if (isHermitian(a)) {
    const found = hermitianEigen(a);
    return found && { values: fromRows([found.values]), vectors: found.vectors };
  }
  const found = eigen(a);
  return found && { values: transpose(found.values), vectors: found.vectors };
}

/** For every member A, V⁻¹AV = Λ + E + V⁻¹ΔV with E in `defect` and |V⁻¹ΔV| ≤ `spread`. */
interface Diagonalized {
  readonly values: Matrix;
  readonly defect: BallMatrix;
  readonly spread: Float64Array;
  /** Absent for a set of one matrix. */
  readonly basis?: Basis;
}

function diagonalize(a: BallMatrix): Diagonalized | null {
  const found = a.isFinite() && decompose(a.mid);
  if (!found || !allFinite(found.values) || !allFinite(found.vectors)) return null;
  const { values } = found, vectors = BallMatrix.exact(found.vectors), radii = a.radii();
  const image = multiply(midpoint(a), vectors, { slices: 3 });
  const solved = solve(vectors, subtract(image, hadamard(vectors, BallMatrix.exact(values))));
  const defect = solved && toDouble(solved);
  if (!defect?.isFinite()) return null;
  if (a.isPoint()) return { values, defect, spread: radii };
  const inverted = inverse(vectors);
  if (!inverted) return null;
  const left = productUp(magnitude(inverted), { ...a.mid, re: radii, im: null });
  const spread = productUp(left, magnitude(vectors));
  const basis = { vectors, inverse: inverted, radii };
  return allFinite(spread) ? { values, defect, spread: spread.re, basis } : null;
}

/** A bound of ‖VFV⁻¹‖_F, as F is V⁻¹ΔV plus the defect less the midpoint of its diagonal. */
function perturbationSize({ vectors, inverse, radii }: Basis, defect: BallMatrix): number {
  const rest = subtract(defect, diagonalMatrix(midpoint(diagonalOf(defect))));
  const rounding = [vectors, rest, inverse].map(normFrobeniusUp).reduce((x, y) => mulUp(x, y));
  return addUp(normFrobeniusUp(BallMatrix.exact({ ...defect.mid, re: radii, im: null })), rounding);
}

/** Encloses the polynomial of D + F. */
function encloseNearlyDiagonal(found: Diagonalized, polish: boolean): Polynomial {
  const { values, defect, spread, basis } = found;
  const n = values.cols, radii = defect.radii(), sizes = magnitude(defect).re;
  const sizeOfF = (i: number, j: number): number =>
    addUp((i === j ? radii : sizes)[i * n + j], spread[i * n + j]);
  const wholes = rowNorms(n, (i, j) => wide(sizeOfF(i, j))), rows: Omit<Row, "diagonal">[] = [];
  const negated = wholes.map((whole, i) => {
    const { re, im } = entryAt(values, i), shift = entryAt(defect.mid, i * n + i);
    rows.push({ re, im, offset: hypotUp(shift.re, shift.im), whole: wideToNumber(whole) });
    return bigAdd(bigOfDoubles(-re, -im), bigOfDoubles(-shift.re, -shift.im));
  });
  const center = expand(negated.map((d) => [bigPoint(1n), d]));
  const moduli = negated.map(centerSize), { higher } = perturbationTerms(moduli, wholes);
  const separate = polish && basis ? firstOrderTerms(center, negated, basis) : null;
  const diagonals = rows.map((_, i) => separate ? radii[i * n + i] : sizeOfF(i, i));
  const { linear } = perturbationTerms(moduli, diagonals.map((x) => wide(x)));
  const bounds = tightenOnCircles(
    linear.map((x, k) => wideAdd(x, higher[k])),
    rows.map((row, i) => ({ ...row, diagonal: diagonals[i] })),
    polish && basis && spread.some((x) => x > WIDE_SPREAD)
      ? higherOrders(basis, perturbationSize(basis, defect))
      : undefined,
  );
  return center.map((c, k) => ({ ...c, rad: wideAdd(bounds[k], separate?.[k] ?? WIDE_ZERO) }));
}

/**
 * Encloses the polynomials of a set; null if its eigenvectors are too close to dependent. `polish`
 * spends O(n⁴) to make the effect of the radii optimal to first order.
 */
export function spectralEnclosure(a: BallMatrix, polish = false): Polynomial | null {
  const e = scalingExponents(a.mid), even = scaleByDiagonals(a, e.map((x) => -x), e);
  const unit = exponentOf(maxAbs(even.mid));
  const found = diagonalize(scaleByDiagonals(a, e.map((x) => -x - unit), e));
  if (!found) return null;
  return encloseNearlyDiagonal(found, polish).map(({ re, im, exponent, rad }, k) => ({
    re,
    im: a.isComplex ? im : 0n,
    exponent: exponent + k * unit,
    rad: wide(rad.fraction, rad.exponent + k * unit),
  }));
}
