/** The discrete Riccati equation in floating point. Nothing here enters a bound. */
import type { BallMatrix } from "../../../core/ball/matrix/mod.ts";
import { add, adjoint, type Matrix, multiply, subtract } from "../../../core/linalg/dense/mod.ts";
import { solve } from "../../../core/linalg/factor/mod.ts";
import type { Coefficients } from "../input.ts";

/** The gain K at some X, the closed loop A − BK, and T = R + BᴴXB. */
export type Loop = Readonly<Record<"gain" | "loop" | "t", Matrix>>;

/** The midpoints of the coefficients. */
export function midpointsOf({ a, b, q, r, s }: Coefficients<BallMatrix>): Coefficients<Matrix> {
  return { a: a.mid, b: b.mid, q: q.mid, r: r.mid, s: s.mid };
}

/** Null if T is singular. */
export function closedLoop({ a, b, r, s }: Coefficients<Matrix>, x: Matrix): Loop | null {
  const bx = multiply(adjoint(b), x), t = add(r, multiply(bx, b));
  const gain = solve(t, add(multiply(bx, a), adjoint(s)));
  return gain && { gain, loop: subtract(a, multiply(b, gain)), t };
}

/** F(X) + X, or F(X) + EᴴXE: one step of the Riccati recursion. */
export function recursion(
  { a, q, s }: Coefficients<Matrix>,
  x: Matrix,
  { gain, loop }: Loop,
): Matrix {
  return add(subtract(multiply(adjoint(a), multiply(x, loop)), multiply(s, gain)), q);
}
