/**
 * The discrete Riccati equation for the proof engine (docs/proofs/discrete.md). At X̃ let H be the
 * residual, G = B(R + BᴴX̃B)⁻¹Bᴴ, and M and N the closed loops on the left and the right. Then
 *
 *     F(X̃ + Z) = H − Z + MZ(I + GZ)⁻¹N.
 *
 * With U = (I + ωM)⁻¹, W = (I + ω̄N + GUH)⁻¹ and K = 2WGU, and where I + GZ is nonsingular, this
 * vanishes exactly if the quadratic
 *
 *     −2UHW + (2U − I − UHK)Z + Z(2W − I) + ZKZ
 *
 * does. Its right side at a solution is the Cayley transform of the closed loop there.
 */
import { shorten } from "../../../core/ball/long/mod.ts";
import {
  add,
  addIdentity,
  adjoint,
  type BallMatrix,
  scale,
  subtract,
  widen,
} from "../../../core/ball/matrix/mod.ts";
import { multiply, type Precision } from "../../../core/ball/product/mod.ts";
import { inverse, solve } from "../../../core/ball/verify/mod.ts";
import { scoped } from "../../../core/kernel/mod.ts";
import type { Complex, Matrix } from "../../../core/linalg/dense/mod.ts";
import {
  cayleySide,
  type Equation,
  type Expansion,
  thrifty,
  turnBack,
  turned,
  turnFor,
} from "../../../engines/equations/mod.ts";
import type { Coefficients, Standard } from "../input.ts";
import { closedLoop, midpointsOf } from "./floating.ts";

/** Steps of refinement for the gain, whose errors act on the residual as radii of the input do. */
const REFINEMENTS = 3;
/** A coarser residual leaves too few digits for the gain, which magnifies the radii of X. */
const LEAST_SLICES = 5;

/** XA, XB, T = R + BᴴXB and the gain T⁻¹(BᴴXA + Sᴴ). */
type Feedback = Readonly<Record<"xa" | "xb" | "t" | "gain", BallMatrix>>;

/** Encloses those. Null unless T is proved nonsingular for all members. */
export function feedbackAt(
  { a, b, r, s }: Coefficients<BallMatrix>,
  x: BallMatrix,
  precision: Precision,
): Feedback | null {
  const back = adjoint(b), xa = multiply(x, a, precision), xb = multiply(x, b, precision);
  const t = add(multiply(back, xb, precision), r);
  const cross = add(multiply(back, xa, precision), adjoint(s));
  const gain = solve(t, cross, {
    slices: precision.slices,
    refinements: precision.slices === 1 ? 0 : REFINEMENTS,
  });
  return gain && { xa, xb, t, gain };
}

/** Encloses F(X), and AᴴXB + S. */
function evaluate(
  { a, q, s }: Standard,
  { x, xa, xb, gain }: Feedback & { readonly x: BallMatrix },
  precision: Precision,
): { readonly residual: BallMatrix; readonly cross: BallMatrix } {
  const back = adjoint(a), cross = add(multiply(back, xb, precision), s);
  const change = subtract(multiply(back, xa, precision), multiply(cross, gain, precision));
  return { residual: add(subtract(change, x), q), cross };
}

/** The quadratic's sides, its K, and the factors U and W. */
function quadraticAt(
  input: Standard & { readonly turn: Complex },
  x: BallMatrix,
  precision: Precision,
): Readonly<Record<"left" | "right" | "between" | "u" | "w", BallMatrix>> | null {
  const { a, b, turn } = input, feedback = feedbackAt(input, x, precision);
  const factor = feedback && solve(feedback.t, adjoint(b), precision);
  if (!factor) return null;
  const times = (y: BallMatrix, z: BallMatrix): BallMatrix => multiply(y, z, precision);
  const { residual: h, cross } = evaluate(input, { ...feedback, x }, precision);
  const m = subtract(adjoint(a), times(cross, factor)), n = subtract(a, times(b, feedback.gain));
  const u = inverse(addIdentity(turned(m, turn), 1), precision);
  if (!u) return null;
  const gu = times(b, times(factor, u));
  const w = inverse(add(addIdentity(turned(n, turnBack(turn)), 1), times(gu, h)), precision);
  if (!w) return null;
  const between = scale(times(w, gu), 2),
    left = subtract(cayleySide(u), times(times(u, h), between));
  return { left, right: cayleySide(w), between, u, w };
}

/** The equation of a scaled input. A caller must also prove R + BᴴXB nonsingular on an enclosure. */
export function equationNear(input: Standard, near: Matrix): Equation {
  const turn = turnBack(turnFor(closedLoop(midpointsOf(input), near)?.loop ?? input.a.mid));
  return {
    residual(x, { slices = 0 }): BallMatrix {
      const precision = { slices: Math.max(slices, LEAST_SLICES) };
      const feedback = feedbackAt(input, x, precision);
      if (!feedback) return widen(shorten(x), Infinity);
      return evaluate(input, { ...feedback, x }, precision).residual;
    },
    expand(x, asked): Expansion | null {
      const precision = thrifty(x.rows, asked);
      const found = scoped(() => quadraticAt({ ...input, turn }, x, precision));
      if (!found) return null;
      const { left, right, between, u, w } = found;
      const normalize = (f: BallMatrix): BallMatrix =>
        scoped(() => scale(multiply(multiply(u, f, precision), w, precision), -2));
      return { left, right, curvature: { between }, normalize };
    },
    claim: "stabilizing",
    hermitian: input.hermitian,
    isRational: true,
  };
}
