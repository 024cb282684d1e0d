/** Floating-point inverses of a derivative of Sylvester's kind. */
import {
  applyBalance,
  balance,
  type Matrix,
  multiply,
  transpose,
} from "../../../core/linalg/dense/mod.ts";
import { schur } from "../../../core/linalg/schur/mod.ts";
import { sylvesterSolver } from "../../../core/linalg/sylvester/mod.ts";
import { inverted, isUneven, opposite, pointInFrame } from "../frame.ts";
import type { Derivative } from "./response.ts";
import { type Sandwich, sylvesterInverse } from "./sandwich.ts";

/** The floating-point map from C to the Y with PᵀY + YSᵀ = C. */
function transposedSolver(p: Matrix, s: Matrix): (c: Matrix) => Matrix | null {
  const sides = [p, s].map((m) => transpose(m)), [d1, d2] = sides.map((m) => balance(m));
  const left = schur(applyBalance(sides[0], d1)), right = schur(applyBalance(sides[1], d2));
  if (!left || !right) return () => null;
  const solve = sylvesterSolver(left, right), frame = { rows: d1, cols: opposite(d2) };
  if (!isUneven(Int32Array.from([...d1, ...d2]))) return solve;
  return (c) => {
    const y = solve(pointInFrame(c, inverted(frame)));
    return y && pointInFrame(y, frame);
  };
}

/** The derivative L with L(Z) = PZ + ZS, or with U·L(Z)·V = PZ + ZS for the given `factors`. */
export function sylvesterDerivative(p: Matrix, s: Matrix, factors?: Sandwich): Derivative {
  const solve = transposedSolver(p, s);
  if (!factors) return { solveTransposed: solve, shortInverse: () => sylvesterInverse(p, s) };
  const [u, v] = factors, [before, after] = factors.map((x) => transpose(x));
  return {
    solveTransposed(c): Matrix | null {
      const y = solve(c);
      return y && multiply(multiply(before, y), after);
    },
    shortInverse: () =>
      sylvesterInverse(p, s)?.map(([a, b]) => [multiply(a, u), multiply(v, b)]) ?? null,
  };
}
