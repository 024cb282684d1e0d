/** Floating-point square roots for the proof to start from. */
import { Carried, scoped } from "../../../core/kernel/mod.ts";
import {
  addIdentity,
  addScaled,
  adjoint,
  EPSILON,
  type Matrix,
  multiply,
  normFrobenius,
  scale,
} from "../../../core/linalg/dense/mod.ts";
import { quickInverse } from "../../../core/linalg/factor/mod.ts";
import { schur, schurEigenvalues } from "../../../core/linalg/schur/mod.ts";
import { sqrtTriangular } from "../../../core/linalg/sylvester/mod.ts";
import { flush } from "../../../engines/equations/mod.ts";
import type { SqrtmInput } from "../input.ts";

/** The scaled iteration needs about ten steps, and more only near the branch cut. */
const MAX_STEPS = 24;
/** Distances of M from I: scaling would slow the last steps, and one more squares the error. */
const DISTANCE = { unscaled: 0.01, converged: 1e-7 };
/** An eigenvalue below this share of the norm may owe its sign to rounding. */
const DOUBTFUL = 1e-13;
/** The shift is this multiple of the most negative one of those, which shows their error. */
const CLEARANCE = 3;

/** Y² = AM. */
interface Iterate {
  readonly m: Matrix;
  readonly y: Matrix;
}

/** One step, from an M at this distance from I. */
function advance({ m, y }: Iterate, distance: number): Iterate | null {
  // So close to I, the inverse of M = I + E is I − E to working precision.
  const found = distance < DISTANCE.converged
    ? { inverse: addIdentity(scale(m, -1), 2), logDeterminant: 0 }
    : quickInverse(m);
  if (!found) return null;
  const mu = distance < DISTANCE.unscaled ? 1 : Math.exp(-found.logDeterminant / (2 * m.rows));
  const inverse = flush(scale(found.inverse, 1 / (mu * mu)));
  return {
    y: flush(scoped(() => scale(multiply(y, addIdentity(inverse, 1)), mu / 2))),
    m: addIdentity(scale(addScaled(inverse, mu * mu, m), 0.25), 0.5),
  };
}

/** The product form of Denman and Beavers's iteration, scaled by determinants: M → I, Y → √A. */
function byProducts(a: Matrix): Matrix | null {
  return scoped(() => {
    const state = new Carried<Iterate | null>(() => ({ m: a, y: a }));
    for (let step = 0; step < MAX_STEPS && state.value; step++) {
      const distance = scoped(() => normFrobenius(addIdentity(state.value!.m, -1)));
      const next = state.update((old) => advance(old!, distance));
      if (next && distance < DISTANCE.converged) return next.y;
    }
    return null;
  });
}

/**
 * The shift that moves eigenvalues whose signs may be rounding error safely to the right, or 0.
 * From the root of A + δI, Newton's method finds that of A, as its residuals are accurate.
 */
function clearingShift(t: Matrix): number {
  const { re, im } = schurEigenvalues(t), size = normFrobenius(t);
  const tiny = re.filter((x, i) => Math.hypot(x, im?.[i] ?? 0) < DOUBTFUL * size);
  const least = tiny.reduce((p, q) => Math.min(p, q), Infinity);
  return Math.max(0, EPSILON * size - CLEARANCE * least);
}

/** The root from a Schur form, then that of the shifted form if there is cause. */
function* bySchur(a: Matrix): Iterable<Matrix | null> {
  const form = schur(a);
  if (!form) return;
  for (const shift of new Set([0, clearingShift(form.t)])) {
    const root = sqrtTriangular(addIdentity(form.t, shift));
    yield root && multiply(multiply(form.q, root), adjoint(form.q));
  }
}

/** The fast way first, then the stable one. */
export function* principalRoots({ a }: SqrtmInput): Iterable<Matrix | null> {
  yield byProducts(a.mid);
  yield* bySchur(a.mid);
}
