/**
 * The search for a state Tx in which the solution of a Riccati equation is near I. No bound depends
 * on the choice of T (docs/proofs/equations.md, "Congruence").
 */
import {
  adjoint,
  BallMatrix,
  magnitude,
  midpoint,
  subtract,
  widen,
} from "../../core/ball/matrix/mod.ts";
import { multiply, type Precision } from "../../core/ball/product/mod.ts";
import { ldexp } from "../../core/ball/scalar/mod.ts";
import { hermitianPart } from "../../core/ball/verify/mod.ts";
import {
  addIdentity,
  diagonal,
  type Matrix,
  maxAbs,
  multiply as times,
  normFrobenius,
} from "../../core/linalg/dense/mod.ts";
import { cholesky } from "../../core/linalg/factor/mod.ts";
import { type Attempt, precisionFor, symmetricRadii } from "../equations/mod.ts";

/** A round takes a factor of about 1/REGULARIZATION off the solution: these reach 10¹⁰⁰. */
const MAX_ROUNDS = 14;
/** The bits that a round's factor may cost, by its condition number squared. */
const BITS_PER_ROUND = 28;
/** This multiple of I, added to G, keeps the solution below about its inverse. */
export const REGULARIZATION = 1e-8;
/** Directions in which the solution is smaller, beside its largest entry, are stretched no more. */
const FLOOR = 1e-5;
/** A solution of at most this size needs no further change of state. */
const TAME = 16;

/** A change of state, and the bits that may be lost in making or undoing it. */
export interface State {
  readonly t: BallMatrix;
  readonly lostBits: number;
}

/** Encloses TXTᴴ. */
export function congruent(t: BallMatrix, x: BallMatrix, precision: Precision): BallMatrix {
  return multiply(multiply(t, x, precision), adjoint(t), precision);
}

/** A superset with a Hermitian midpoint and symmetric radii. */
export function evened(x: BallMatrix): BallMatrix {
  const center = midpoint(hermitianPart(x));
  return widen(center, symmetricRadii(magnitude(subtract(x, center))));
}

/**
 * ‖S‖/√‖S²‖ is below n^¼ for a normal closed loop S. Beyond this, as with 18 integrators, a proof
 * in the given state has no box of uniqueness to offer, and soon fails altogether.
 */
const FAR_FROM_NORMAL = 25;

/** Whether an attempt had better wait for those in a tame state. */
export function isFarFromNormal({ equation, start }: Attempt): boolean {
  const loop = equation.expand(BallMatrix.exact(start), { slices: 1 })?.right.mid;
  if (!loop) return true;
  return normFrobenius(loop) > FAR_FROM_NORMAL * Math.sqrt(normFrobenius(times(loop, loop)));
}

/** How an equation takes part in the search. */
interface Moves<I> {
  /** Encloses the coefficients in a state. Null if T is not proved nonsingular. */
  inState(state: State): I | null;
  /** A floating-point solution for a slightly stronger input. */
  regularized(moved: I): Matrix | null;
  /** A coefficient, whose precision T is to have. */
  readonly like: BallMatrix;
}

/** From T = diag(2ᵉ) to a tame state. Null if the first is tame already, or none becomes so. */
export function tameState<I>(
  exponents: Int32Array,
  { inState, regularized, like }: Moves<I>,
): { readonly state: State; readonly moved: I } | null {
  let t = BallMatrix.exact(diagonal(Float64Array.from(exponents, (e) => ldexp(1, e))));
  for (let round = 0; round < MAX_ROUNDS; round++) {
    const state = { t, lostBits: round * BITS_PER_ROUND };
    const moved = inState(state), x = moved && regularized(moved);
    if (!moved || !x) return null;
    const largest = maxAbs(x);
    if (largest <= TAME) return round === 0 ? null : { state, moved };
    const factor = cholesky(addIdentity(x, Math.min(1, FLOOR * largest))) ??
      cholesky(addIdentity(x, 1));
    if (!factor) return null;
    t = midpoint(multiply(BallMatrix.exact(factor), t, precisionFor(like, state.lostBits)));
  }
  return null;
}
