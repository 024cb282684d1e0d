/** The frame that the approximation methods share: exp(A) = exp(A/2ˢ)^(2ˢ). */
import { type BallMatrix, scaleByPow2, symmetrize } from "../../../core/ball/matrix/mod.ts";
import { square } from "../../../core/ball/product/mod.ts";
import { exponentOf, ldexp } from "../../../core/ball/scalar/mod.ts";
import { Carried, scoped } from "../../../core/kernel/mod.ts";
import { isHermitian } from "../../../core/linalg/dense/mod.ts";
import {
  type Enclosure,
  failed,
  type Failure,
  type Param,
  param,
  verified,
} from "../../../core/plugin/mod.ts";

/** The source of the named methods. */
export const FROMMER_HASHEMI = "Frommer and Hashemi, SIAM J. Matrix Anal. Appl. 41 (2020)";

/** The norm to which a method scales its input, with the largest that its theorem allows. */
export function normParam(value: number, max: number): Param<number> {
  return param.number(value, "A is halved until its norm is at most this", { min: 1e-6, max });
}

/** How to scale and square. */
export interface Scaling {
  /** A bound of the norm of every member of A, in the norm that the approximation asks for. */
  readonly bound: number;
  /** The most that the scaled bound may be. */
  readonly norm: number;
  readonly slices: number;
}

/** Encloses exp(B) for each member B of `b` whose norm is at most `beta`, or says why it cannot. */
export type Approximant = (b: BallMatrix, beta: number) => BallMatrix | string;

/** The result for `x`, which holds exp(A). It is narrowed if A, and so exp(A), is Hermitian. */
export function conclude(a: BallMatrix, x: BallMatrix): Enclosure {
  // A Hermitian midpoint is not enough: a ball around it has members that are not Hermitian.
  const hermitian = a.isPoint() && isHermitian(a.mid) && (!a.low || isHermitian(a.low));
  return verified(hermitian && x.isFinite() ? symmetrize(x) : x, ["exists"]);
}

function squareRepeatedly(x: BallMatrix, times: number, slices: number): BallMatrix | string {
  return scoped(() => {
    const power = new Carried(() => x);
    for (let step = 1; step <= times; step++) {
      if (power.update((old) => square(old, { slices })).isFinite()) continue;
      return `the enclosure overflows in squaring ${step} of ${times}: ` +
        "either exp(A) is too large for binary64 or the radii have grown out of bounds";
    }
    return power.value;
  });
}

/** Encloses exp(A) by the fewest halvings that meet the norm, the approximant, and squarings. */
export function scaleAndSquare(
  a: BallMatrix,
  { bound, norm, slices }: Scaling,
  approximant: Approximant,
): Enclosure | Failure {
  if (!(bound < Infinity)) return failed("the norm of the matrix overflows binary64");
  let halvings = Math.max(0, exponentOf(bound) - exponentOf(norm));
  if (ldexp(bound, -halvings) > norm) halvings++;
  const start = approximant(scaleByPow2(a, -halvings), ldexp(bound, -halvings));
  const x = typeof start === "string" ? start : squareRepeatedly(start, halvings, slices);
  return typeof x === "string" ? failed(x) : conclude(a, x);
}
