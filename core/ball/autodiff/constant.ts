/** Constants that remember how they were computed, so that any precision can enclose them anew. */
import type { Ball } from "../scalar/scalar.ts";
import type { Arithmetic } from "./arithmetics.ts";

/** A typed decimal, π, or an operation on other constants in any arithmetic. */
export type Origin = { readonly decimal: string } | "pi" | {
  readonly operands: readonly Constant[];
  compute<T>(arithmetic: Arithmetic<T>, operands: readonly T[]): T;
};

/** A ball around one exact number. Without an origin, the ball is all that is known of it. */
export interface Constant extends Ball {
  readonly origin?: Origin;
}

/** The ball with its origin, which an exact one does not need. */
export function withOrigin({ mid, low, rad }: Ball, origin: Origin): Constant {
  return rad === 0 ? { mid, low, rad } : { mid, low, rad, origin };
}
