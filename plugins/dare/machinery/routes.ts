/** The ways to a proof of the stabilizing solution: in the given state, and in a tamer one. */
import { isBounded, shorten } from "../../../core/ball/long/mod.ts";
import { adjoint, type BallMatrix, widen } from "../../../core/ball/matrix/mod.ts";
import { multiply } from "../../../core/ball/product/mod.ts";
import { solve } from "../../../core/ball/verify/mod.ts";
import { scoped } from "../../../core/kernel/mod.ts";
import { identity, type Matrix } from "../../../core/linalg/dense/mod.ts";
import { type Enclosure, failed, type Failure, type Goal } from "../../../core/plugin/mod.ts";
import {
  bothDivided,
  congruent,
  evened,
  isFarFromNormal,
  leftDivided,
  REGULARIZATION,
  rightDivided,
  SINGULAR_DESCRIPTOR,
  type State,
  tameState,
} from "../../../engines/control/mod.ts";
import {
  type Attempt,
  attempts,
  derived,
  encloseFromStart,
  encloseWanted,
  hasHermitianMidpoint,
  precisionFor,
  type Restored,
  type Scaling,
} from "../../../engines/equations/mod.ts";
import type { DareInput, Standard } from "../input.ts";
import { byDoubling, stabilizingSolutions } from "./approximation.ts";
import { feedbackAt } from "./equation.ts";
import { midpointsOf } from "./floating.ts";
import { RICCATI } from "./model.ts";

/** Nearly all that two doubles hold. */
const PRECISION = { slices: 3 };
/** Above this order, a look at the closed loop costs more than the failed attempts that it may save. */
const CHEAP_ORDER = 100;

/** The equation of AE⁻¹, E⁻ᴴQE⁻¹ and E⁻ᴴS, which has the same solutions. Null if E may be singular. */
export function standardOf({ e, ...input }: DareInput): Standard | null {
  const a = rightDivided(input.a, e), q = bothDivided(input.q, e);
  const s = leftDivided(e && adjoint(e), input.s);
  const hermitian = hasHermitianMidpoint(input.q) && hasHermitianMidpoint(input.r);
  return a && q && s && { ...input, a, q, s, hermitian };
}

/** Encloses the gain on a set of X. It is bounded only if R + BᴴXB is proved nonsingular there. */
export function gainOn(input: DareInput, x: BallMatrix): BallMatrix {
  return scoped(() => feedbackAt(input, x, x.long ?? PRECISION)?.gain) ??
    widen(shorten(adjoint(input.b)), Infinity);
}

/** Encloses TAT⁻¹, TB, T⁻ᴴQT⁻¹ and T⁻ᴴS. Null if T is not proved nonsingular. */
function inState(input: Standard, { t, lostBits }: State): Standard | null {
  const back = adjoint(t);
  const a = derived([input.a], lostBits, (p) => solve(back, adjoint(multiply(t, input.a, p)), p));
  const b = derived([input.b], lostBits, (p) => multiply(t, input.b, p));
  const s = derived([input.s], lostBits, (p) => solve(back, input.s, p));
  const q = derived([input.q], lostBits, (p) => {
    const half = solve(back, adjoint(input.q), p);
    return half && solve(back, adjoint(half), p);
  });
  return a && b && q && s && { a: adjoint(a), b, q, r: input.r, s, hermitian: false };
}

/** X = TᴴX′T, with the gain K′TE. */
function* attemptsInTameState(input: Standard, e?: BallMatrix): Iterable<Attempt> {
  const [{ balance, size }] = RICCATI.scalings(input), one = identity(input.a.rows);
  const found = tameState(balance.map((exponent) => (size >> 1) - exponent), {
    inState: (state) => inState(input, state),
    regularized: (moved) => byDoubling(midpointsOf(moved), one, REGULARIZATION),
    like: input.a,
  });
  if (!found) return;
  const { state: { t, lostBits }, moved } = found;
  const unscaled = {
    ...RICCATI,
    scalings: (): Scaling[] => [{ balance: balance.map(() => 0), size: 0 }],
  };
  const restore = (tame: BallMatrix): Restored => {
    const precision = precisionFor(tame, lostBits), x = congruent(adjoint(t), tame, precision);
    const gain = multiply(gainOn(moved, tame), e ? multiply(t, e, precision) : t, precision);
    return { value: input.hermitian ? evened(x) : x, extras: { gain } };
  };
  for (const attempt of attempts(unscaled, moved, stabilizingSolutions)) {
    yield { ...attempt, restore };
  }
}

/** Encloses the stabilizing solution of every member, and its gain, or gives null. */
export function proveStabilizing(input: DareInput, goal: Goal): Enclosure | null {
  const standard = standardOf(input);
  const proof = standard && encloseWanted(RICCATI, standard, {
    approximations: stabilizingSolutions,
    otherForm: (given) => attemptsInTameState(given, input.e),
    needsOtherForm: (first) => input.a.rows <= CHEAP_ORDER && isFarFromNormal(first),
    extrasOf: (x) => ({ gain: gainOn(input, x) }),
    goal,
  });
  return proof && isBounded(proof.extras!.gain) ? proof : null;
}

/** Encloses the solution that Newton's method reaches from a start, whichever it is. */
export function encloseNear(input: DareInput, start: Matrix): Enclosure | Failure {
  const standard = standardOf({ ...input, start });
  const proof = standard ? encloseFromStart(RICCATI, standard) : failed(SINGULAR_DESCRIPTOR);
  if (proof.status === "failed" || isBounded(gainOn(input, proof.value))) return proof;
  return failed("R + BᴴXB is singular, or too nearly so, near the given matrix");
}
