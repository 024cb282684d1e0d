/** The sensitivity of a Hermitian solution to A, B, Q, R and S, after E is divided out. */
import { add, adjoint, type Matrix, multiply } from "../../../core/linalg/dense/mod.ts";
import { schur } from "../../../core/linalg/schur/mod.ts";
import {
  type LinearMap,
  sandwich,
  sensitivity,
  steinInverse,
} from "../../../core/linalg/sylvester/mod.ts";
import type { Condition } from "../../../core/plugin/mod.ts";
import type { DareInput } from "../input.ts";
import { closedLoop, midpointsOf } from "./floating.ts";
import { standardOf } from "./routes.ts";

/** Z ↦ LZR + (LZR)ᴴ, where null stands for the identity. */
function mirrored(left: Matrix | null, right: Matrix | null): LinearMap {
  const half = sandwich(left, right), twice = (y: Matrix): Matrix => add(y, adjoint(y));
  return { apply: (z) => twice(half.apply(z)), adjoint: (y) => half.adjoint(twice(y)) };
}

/** The relative condition number of x: see docs/conditioning.md. */
export function condition(input: DareInput, x: Matrix): Condition {
  const standard = standardOf(input),
    c = standard && midpointsOf(standard),
    at = c && closedLoop(c, x);
  if (!at) return { value: Infinity, kind: "estimate" };
  const back = adjoint(at.loop), weighted = multiply(back, x);
  const { value, kind, parts } = sensitivity(steinInverse(schur(back)), x, {
    A: { operand: c.a, effect: mirrored(weighted, null) },
    B: { operand: c.b, effect: mirrored(weighted, at.gain) },
    Q: { operand: c.q },
    R: { operand: c.r, effect: sandwich(adjoint(at.gain), at.gain) },
    S: { operand: c.s, effect: mirrored(null, at.gain) },
  });
  return { value, kind, parts };
}
