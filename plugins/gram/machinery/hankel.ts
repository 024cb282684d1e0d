/** The Hankel singular values: the roots of the eigenvalues of P·EᴴQE, for the Gramians P and Q. */
import { bitsOf, entryExponents, lengthen, sizeExponent } from "../../../core/ball/long/mod.ts";
import {
  adjoint,
  type BallMatrix,
  diagonalOf,
  scaleByDiagonals,
  scaleByPow2,
  select,
} from "../../../core/ball/matrix/mod.ts";
import { multiply, type Precision } from "../../../core/ball/product/mod.ts";
import { indices } from "../../../core/linalg/dense/mod.ts";
import {
  BITS_PER_DIGIT,
  climb,
  digitsNeeded,
  failed,
  type Goal,
  type Proof,
  stage,
  verified,
} from "../../../core/plugin/mod.ts";
import { type Driven, dualOf, encloseGramian } from "../../../engines/control/mod.ts";
import { squareRoots } from "../../../engines/eigen/mod.ts";
import { firstFinite, opposite } from "../../../engines/equations/mod.ts";
import { GUARD_BITS, productEigenvalues } from "./squares.ts";

/** A diagonal entry that is this many bits below the largest may be zero, and guides no scaling. */
const NEGLIGIBLE_BITS = 100;

/** The exponents of a D that makes the diagonals of D⁻¹PD⁻¹ and DQD alike. */
function balancing(p: BallMatrix, q: BallMatrix): Int32Array {
  const [ofP, ofQ] = [p, q].map((w) => {
    const floor = firstFinite(sizeExponent(w)) - NEGLIGIBLE_BITS;
    return entryExponents(diagonalOf(w)).map((e) => Math.max(e, floor));
  });
  return Int32Array.from(ofP, (e, i) => Math.round((e - ofQ[i]) / 4));
}

/** Encloses the roots of the eigenvalues of PQ, descending. */
function valuesOf(p: BallMatrix, q: BallMatrix, precision: Required<Precision>): BallMatrix | null {
  const d = balancing(p, q), back = opposite(d);
  const scaled = [scaleByDiagonals(p, back, back), scaleByDiagonals(q, d, d)];
  const halves = scaled.map((w) => firstFinite(sizeExponent(w) / 2));
  const [left, right] = scaled.map((w, k) => scaleByPow2(w, -2 * halves[k]));
  const squares = productEigenvalues(left, right, precision);
  const roots = squares && squareRoots(select(squares, [0], indices(p.rows).reverse()));
  return roots && scaleByPow2(roots, halves[0] + halves[1]);
}

/** The Gramian with the extra `hankel`. Values near zero need twice their digits in the Gramians. */
export function withHankelValues(system: Driven, c: BallMatrix, goal: Goal): Proof {
  const { a, b, e } = system;
  let refusal: Proof | undefined;
  const proof = climb(goal, {
    inputs: e ? [a, b, c, e] : [a, b, c],
    loss: digitsNeeded(goal) * BITS_PER_DIGIT + GUARD_BITS,
    attempt(precision): Proof | null {
      const inner = { digits: (bitsOf(precision) - GUARD_BITS) / BITS_PER_DIGIT };
      const own = encloseGramian(system, inner);
      const other = own.status === "failed" ? own : encloseGramian(dualOf(system, c), inner);
      if (own.status === "failed" || other.status === "failed") {
        refusal = other;
        return null;
      }
      stage("enclosing the Hankel singular values");
      const [p, q] = [own, other].map(({ value }) => lengthen(value, precision));
      const weighted = e ? multiply(multiply(adjoint(e), q, precision), e, precision) : q;
      const hankel = valuesOf(p, weighted, precision);
      return hankel
        ? verified(own.value, own.claims, { extras: { hankel } })
        : failed("could not enclose the eigenvalues of the product of the Gramians");
    },
  });
  return proof.status === "failed" ? refusal ?? proof : proof;
}
