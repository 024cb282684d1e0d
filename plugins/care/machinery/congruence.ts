/**
 * A change of state x′ = Tx, for a pair (A, G) that is barely stabilizable. There X is huge in some
 * directions and the closed loop is far from normal. With TᴴT ≈ X both are tame: X = TᴴX′T, where
 * X′ ≈ I solves the equation of TAT⁻¹, TGTᴴ and T⁻ᴴQT⁻¹ (docs/proofs/equations.md, "Congruence").
 */
import { adjoint, BallMatrix } from "../../../core/ball/matrix/mod.ts";
import { multiply, type Precision } from "../../../core/ball/product/mod.ts";
import { solve } from "../../../core/ball/verify/mod.ts";
import * as plain from "../../../core/linalg/dense/mod.ts";
import type { Matrix } from "../../../core/linalg/dense/mod.ts";
import {
  congruent,
  evened,
  REGULARIZATION,
  type State,
  tameState,
} from "../../../engines/control/mod.ts";
import {
  type Attempt,
  attempts,
  derived,
  precisionFor,
  type Restored,
} from "../../../engines/equations/mod.ts";
import type { CareInput } from "../input.ts";
import { bySchur, stabilizingSolutions } from "./approximation.ts";
import { unreachedMode } from "./causes.ts";
import { looksHermitian, RICCATI } from "./equation.ts";
import { wholeGain } from "./prepare.ts";

/** Up to this order all rounds are cheap enough to spend on a pair that seems unstabilizable. */
const SMALL_ORDER = 8;

/** Encloses R⁻¹(TB)ᴴ·Y. */
function gainTimes(
  [b, r, t]: readonly BallMatrix[],
  y: BallMatrix,
  precision: Precision,
): BallMatrix | null {
  return solve(r, multiply(adjoint(multiply(t, b, precision)), y, precision), precision);
}

/** Encloses the coefficients in the state Tx. Null if T is not proved nonsingular. */
function inState(input: CareInput, { t, lostBits }: State): CareInput | null {
  const { b, r } = input, one = BallMatrix.identity(t.rows);
  const divided = (x: BallMatrix | null, precision: Precision): BallMatrix | null =>
    x && solve(adjoint(t), adjoint(x), precision);
  const aAdjoint = derived([input.a], lostBits, (p) => divided(multiply(t, input.a, p), p));
  const q = derived([input.q], lostBits, (p) => divided(divided(input.q, p), p));
  // T magnifies the radii of B once, but those of G twice.
  const g = derived(b && r ? [b, r] : [input.g], lostBits, (p) => {
    if (!b || !r) return congruent(t, input.g, p);
    const factor = gainTimes([b, r, t], one, p);
    return factor && multiply(multiply(t, b, p), factor, p);
  });
  return aAdjoint && g && q && { a: adjoint(aAdjoint), g, q };
}

/** A floating-point solution for a slightly larger G, which is easier to find unless Q is indefinite. */
function regularized(input: CareInput): Matrix | null {
  const scaled = RICCATI.rescale(input, { balance: new Int32Array(input.a.rows), size: 0 });
  const g = BallMatrix.exact(plain.addIdentity(scaled.g.mid, REGULARIZATION));
  return bySchur({ ...scaled, g }) ?? bySchur(scaled);
}

/** Encloses X = TᴴX′T, and the gain R⁻¹(TB)ᴴX′T, in which less cancels than in R⁻¹BᴴX. */
function restored(input: CareInput, { t, lostBits }: State, tame: BallMatrix): Restored | null {
  const { b, r } = input, precision = precisionFor(tame, lostBits);
  const x = congruent(adjoint(t), tame, precision), value = looksHermitian(input) ? evened(x) : x;
  if (!b || !r) return { value };
  const gain = gainTimes([b, r, t], tame, precision);
  return gain &&
    { value, extras: { gain: wholeGain(input, multiply(gain, t, precision), precision) } };
}

/** Attempts in a state where the solution is tame; none if it is so already, or never becomes so. */
export function* attemptsInTameState(input: CareInput): Iterable<Attempt> {
  const [{ balance, size }] = RICCATI.scalings(input);
  if (input.a.rows > SMALL_ORDER && unreachedMode(RICCATI.rescale(input, { balance, size }))) {
    return;
  }
  const found = tameState(balance.map((e) => (size >> 1) - e), {
    inState: (state) => inState(input, state),
    regularized,
    like: input.a,
  });
  if (!found) return;
  const restore = (value: BallMatrix): Restored | null => restored(input, found.state, value);
  for (const attempt of attempts(RICCATI, found.moved, stabilizingSolutions)) {
    yield { ...attempt, restore };
  }
}
