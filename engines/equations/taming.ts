/**
 * Bases in which a matrix that is far from normal becomes nearly block diagonal. Eigenvectors
 * computed in doubles may have no correct digit. But if the similarity is carried out accurately,
 * the matrix that it leaves is closer to normal, and the next eigenvectors are better.
 */
import { longPrecision } from "../../core/ball/long/mod.ts";
import { BallMatrix, midpoint } from "../../core/ball/matrix/mod.ts";
import { multiply } from "../../core/ball/product/mod.ts";
import { solve } from "../../core/ball/verify/mod.ts";
import { norm1 } from "../../core/linalg/dense/mod.ts";
import { inverse } from "../../core/linalg/factor/mod.ts";
import { blockDiagonalize } from "../../core/linalg/schur/mod.ts";
import { derived } from "./derived.ts";

/** A round costs hundreds of products, so larger matrices are left as they are. */
const LARGEST_ORDER = 200;
/** A round removes about 16 digits of the condition of the eigenvectors. */
const MAX_ROUNDS = 4;
/** Eigenvalues are separated unless that takes larger entries, as those of a Jordan block do. */
const LARGEST_STEP = 1e60;
/** The bits that a round's step may cost, on the way into the basis and out of it. */
const BITS_PER_ROUND = 140;
/** Doubles cope with eigenvectors of a smaller condition number, which enters a bound squared. */
const WORTHWHILE = 1e6;

/** A matrix in a basis V. */
export interface Tamed {
  /** V: a point, and proved nonsingular. */
  readonly basis: BallMatrix;
  /** Encloses V⁻¹AV. */
  readonly matrix: BallMatrix;
  /** The bits that may be lost in going to this basis, or back. */
  readonly lostBits: number;
}

/** A in its own basis. */
export function untamed(a: BallMatrix): Tamed {
  return { basis: BallMatrix.identity(a.rows), matrix: a, lostBits: 0 };
}

/** A in a better basis than `last`, which is real if A is. Null if none is worth its cost. */
export function tamed(a: BallMatrix, last: Tamed): Tamed | null {
  const lostBits = last.lostBits + BITS_PER_ROUND;
  if (a.rows > LARGEST_ORDER || lostBits > MAX_ROUNDS * BITS_PER_ROUND) return null;
  const step = blockDiagonalize(last.matrix.mid, { bound: LARGEST_STEP, complex: false })?.vectors;
  const back = step && inverse(step);
  if (!step || (back && norm1(step) * norm1(back) < WORTHWHILE)) return null;
  const basis = midpoint(multiply(last.basis, BallMatrix.exact(step), longPrecision(lostBits)));
  const matrix = derived(
    [a],
    lostBits,
    (precision) => solve(basis, multiply(a, basis, precision), precision),
  );
  return matrix?.isFinite() ? { basis, matrix, lostBits } : null;
}
