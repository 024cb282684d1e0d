/** Proved facts about Hermitian spectra, from a Cholesky factor (docs/proofs.md, "Spectra"). */
import { scoped } from "../../kernel/mod.ts";
import * as plain from "../../linalg/dense/arithmetic.ts";
import { adjoint as plainAdjoint, zeros } from "../../linalg/dense/matrix.ts";
import { cholesky } from "../../linalg/factor/cholesky.ts";
import { estimateLargestEigenvalue } from "../../linalg/hermitian/lanczos.ts";
import { BallMatrix } from "../matrix/ball_matrix.ts";
import { add, addIdentity, negate, subtract } from "../matrix/linear.ts";
import { maxUp, roughNorm2Up } from "../matrix/norms.ts";
import { scaleByDiagonals, scaleByPow2 } from "../matrix/scaling.ts";
import { adjoint } from "../matrix/shape.ts";
import { multiply } from "../product/product.ts";
import { exponentOf, ldexp } from "../scalar/binary64.ts";
import { addUp, ETA, sqrtUp, UNIT } from "../scalar/rounding.ts";

/** The shift that must absorb the radii is this much above their norm, to leave room for rounding. */
const RADII_ROOM = 1.001;
/** The relative excess over the true value that a bound aims at, unless the caller needs less. */
const SHARP = 1e-9;
/** Lanczos steps for an estimate: more if the tolerance is below `fineBelow`. */
const LANCZOS = { rough: 24, fine: 64, fineBelow: 1e-4 };
/** A failed shift means a poor estimate: its excess jumps to `least`, then grows up to `most`. */
const EXCESS = { least: 1e-4, factor: 8, most: 1e3 };

/**
 * The slices of the check, each with a shift in units of u·trace: first the worst case of a plain
 * Cholesky factorization of order n, then its usual error, which only a split product can confirm.
 */
function definitenessTrials(n: number): (readonly [slices: number, roundings: number])[] {
  return [[1, 6 * (n + 4)], [2, 4]];
}

/** (X + Xᴴ)/2 for every member X. */
export function hermitianPart(x: BallMatrix): BallMatrix {
  return scoped(() => {
    const half = scaleByPow2(x, -1);
    return add(half, adjoint(half));
  });
}

/** A bound of ‖M − RᴴR‖₂ over all members M, for a Cholesky factor R of the midpoint, or NaN. */
function distanceFromSemidefinite(m: BallMatrix, slices: number): number {
  return scoped(() => {
    const r = cholesky(m.mid);
    if (!r) return NaN;
    const [left, right] = [BallMatrix.exact(plainAdjoint(r)), BallMatrix.exact(r)];
    return roughNorm2Up(subtract(m, multiply(left, right, { slices, hermitian: true })));
  });
}

/** True proves that (X + Xᴴ)/2 is positive definite for every member X. */
export function isPositiveDefinite(x: BallMatrix): boolean {
  return scoped(() => {
    const n = x.rows;
    const exponents = Array.from({ length: n }, (_, i) => -(exponentOf(x.mid.re[i * n + i]) >> 1));
    const m = hermitianPart(scaleByDiagonals(x, exponents, exponents));
    if (!m.isFinite()) return false;
    const width = RADII_ROOM * roughNorm2Up(BallMatrix.fromParts(zeros(n, n), m.rad));
    const trace = plain.trace(m.mid).re;
    return definitenessTrials(n).some(([slices, roundings]) => {
      const margin = width + roundings * UNIT * trace;
      return distanceFromSemidefinite(addIdentity(m, -margin), slices) < margin;
    });
  });
}

/**
 * An upper bound of the largest eigenvalue of (X + Xᴴ)/2 over all members X: their logarithmic
 * 2-norm. It aims at an excess of `tolerance` times the norm.
 */
export function largestEigenvalueUp(x: BallMatrix, tolerance = SHARP): number {
  return scoped(() => {
    const largest = maxUp(x);
    if (largest === 0 || !Number.isFinite(largest)) return largest;
    const e = exponentOf(largest), m = hermitianPart(scaleByPow2(x, -e)), opposite = negate(m);
    const steps = tolerance < LANCZOS.fineBelow ? LANCZOS.fine : LANCZOS.rough;
    const estimate = estimateLargestEigenvalue(m.mid, steps);
    const raised = (excess: number): number => Math.max(EXCESS.factor * excess, EXCESS.least);
    let bound = roughNorm2Up(m);
    for (let excess = tolerance; excess < EXCESS.most; excess = raised(excess)) {
      const shift = estimate + excess * Math.max(1, Math.abs(estimate));
      if (!(shift < bound)) break;
      const distance = distanceFromSemidefinite(addIdentity(opposite, shift), 1);
      if (distance >= 0) bound = Math.min(bound, addUp(shift, distance));
      if (distance >= 0) break;
    }
    return addUp(ldexp(bound, e), ETA);
  });
}

/** An upper bound of the 2-norm of every member, at the cost of about two products. */
export function norm2Up(x: BallMatrix, tolerance = SHARP): number {
  return scoped(() => {
    const largest = maxUp(x);
    if (largest === 0 || !Number.isFinite(largest)) return largest;
    const e = exponentOf(largest), scaled = scaleByPow2(x, -e);
    const gram = multiply(adjoint(scaled), scaled, { slices: 1, hermitian: true });
    const bound = addUp(ldexp(sqrtUp(largestEigenvalueUp(gram, tolerance)), e), ETA);
    return Math.min(bound, roughNorm2Up(x));
  });
}
