/**
 * The eigenvalues of PQ for positive semidefinite P and Q. For any L, they are those of Q^½·P·Q^½,
 * and those of LᴴQL are those of Q^½·LLᴴ·Q^½. By Weyl's inequality the two ordered lists differ by at
 * most ‖P − LLᴴ‖₂‖Q‖₂ (docs/proofs/discrete.md, "Hankel singular values").
 */
import {
  bitsOf,
  deviation,
  lengthen,
  shorten,
  sizeExponent,
  widenBy,
} from "../../../core/ball/long/mod.ts";
import {
  add,
  adjoint,
  BallMatrix,
  filled,
  hadamard,
  midpoint,
  mirrorUpper,
  realPart,
  scaleByPow2,
  subtract,
} from "../../../core/ball/matrix/mod.ts";
import { multiply, type Precision } from "../../../core/ball/product/mod.ts";
import { hermitianPart, norm2Up } from "../../../core/ball/verify/mod.ts";
import { BITS_PER_DIGIT } from "../../../core/plugin/mod.ts";
import { encloseSpectrum } from "../../../engines/eigen/mod.ts";
import { longCholesky } from "./factor.ts";

/** The bits of the working precision that are left to rounding errors. */
export const GUARD_BITS = 22;
/** The relative slack allowed to a bound of a 2-norm. */
const NORM_SLACK = 0.05;

/** A 1×1 set with a member of at least ‖X‖₂ for all members X, which may be beyond doubles. */
function normOf(x: BallMatrix, precision: Precision): BallMatrix {
  const size = sizeExponent(x), e = Number.isFinite(size) ? size : 0;
  const norm = filled({ rows: 1, cols: 1 }, norm2Up(shorten(scaleByPow2(x, -e)), NORM_SLACK));
  return scaleByPow2(lengthen(BallMatrix.exact(norm), precision), e);
}

/** Encloses them in ascending order, for the semidefinite members of long P and Q of norm near 1. */
export function productEigenvalues(
  p: BallMatrix,
  q: BallMatrix,
  precision: Required<Precision>,
): BallMatrix | null {
  const n = p.rows, bits = bitsOf(precision) - GUARD_BITS, one = BallMatrix.identity(n);
  const shift = add(
    scaleByPow2(lengthen(one, precision), -bits),
    hadamard(one, normOf(deviation(p), precision)),
  );
  const l = longCholesky(midpoint(hermitianPart(add(p, shift))), precision)?.lower;
  if (!l) return null;
  const inner = multiply(multiply(adjoint(l), q, precision), l, precision);
  const center = mirrorUpper(midpoint(hermitianPart(inner)));
  if (sizeExponent(subtract(center, adjoint(center))) !== -Infinity) return null;
  const found = encloseSpectrum({ a: center, hermitian: true }, { digits: bits / BITS_PER_DIGIT });
  if (found.status === "failed" || !found.spectrum.ordered) return null;
  const unfactored = normOf(subtract(p, multiply(l, adjoint(l), precision)), precision);
  const reach = add(
    hadamard(unfactored, normOf(q, precision)),
    normOf(subtract(inner, center), precision),
  );
  const row = lengthen(BallMatrix.exact(filled({ rows: 1, cols: n }, 1)), precision);
  return widenBy(lengthen(realPart(found.value), precision), hadamard(row, reach));
}
