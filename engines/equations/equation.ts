/**
 * What the proof engine needs to know of an equation F(X) = 0 of degree one or two. Around a point
 * X̃, and after multiplication by nonsingular factors, each has the form
 *
 *     F(X̃ + Z) = R + PZ + ZS + K₁·Z·K₂·Z·K₃.
 */
import type { BallMatrix } from "../../core/ball/matrix/mod.ts";
import type { Precision } from "../../core/ball/product/mod.ts";
import type { Matrix } from "../../core/linalg/dense/mod.ts";
import type { Enclosure } from "../../core/plugin/mod.ts";
import type { Frame } from "./frame.ts";

/** K₁, K₂ and K₃. A missing one is the identity. */
export interface Curvature {
  readonly before?: BallMatrix;
  readonly between?: BallMatrix;
  readonly after?: BallMatrix;
}

/** Enclosures of the coefficients at X̃, for all members of the input and of X̃. */
export interface Expansion {
  /** P. */
  readonly left: BallMatrix;
  /** S. */
  readonly right: BallMatrix;
  /** Absent for a linear equation. */
  readonly curvature?: Curvature;
  /** Turns F(X̃) into R, where the two differ. */
  normalize?(residual: BallMatrix): BallMatrix;
}

/** One equation, scaled so that its solution and its largest term are near 1. */
export interface Equation {
  /** Encloses F(x). */
  residual(x: BallMatrix, precision: Precision): BallMatrix;
  /** Null if the nonsingular factors cannot be enclosed. */
  expand(x: BallMatrix, precision: Precision): Expansion | null;
  /** The claim that follows if all eigenvalues of P and S, at the solution, have Re λ > 0. */
  readonly claim?: string;
  /** Whether a Hermitian solution is to be expected. A hint: no bound depends on it. */
  readonly hermitian?: boolean;
  /** Set if F is no polynomial, and `expand` gives another equation with the same solutions. */
  readonly isRational?: boolean;
}

/** Enclosures of a solution, and of further quantities by name. */
export type Restored = Pick<Enclosure, "value" | "extras">;

/** A scaled equation, an approximation of a solution, and the way back to the user's scale. */
export interface Attempt {
  readonly equation: Equation;
  readonly start: Matrix;
  readonly frame: Frame;
  /**
   * Encloses a further map to the user's solutions, or gives null if it cannot. No box of
   * uniqueness survives it.
   */
  restore?(value: BallMatrix): Restored | null;
}

/** The attempt with one more map on the way back to the user's solutions. */
export function followedBy(attempt: Attempt, map: (value: BallMatrix) => Restored | null): Attempt {
  return {
    ...attempt,
    restore(value): Restored | null {
      const inner = attempt.restore ? attempt.restore(value) : { value };
      return inner && map(inner.value);
    },
  };
}
