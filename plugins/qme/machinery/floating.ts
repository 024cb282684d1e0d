/** The quadratic matrix equation in floating point, as the classical methods see it. */
import { type Matrix, norm1 } from "../../../core/linalg/dense/mod.ts";
import { inverse, solve } from "../../../core/linalg/factor/mod.ts";
import { type Quadratic, quadratic } from "../../../engines/classical/mod.ts";
import type { QmeInput } from "../problem.ts";

/** Dividing by an A of a larger condition number would spoil an acceptable residual. */
const WORST_CONDITION = 1e8;

/** AX² + BX + C at the midpoints. */
export function equationOf({ a, b, c }: QmeInput): Quadratic {
  return quadratic({ outer: a.mid, left: b.mid, constant: c.mid });
}

/** A⁻¹, or null if A is singular or nearly so. */
function safeInverse(a: Matrix): Matrix | null {
  const inverted = inverse(a);
  return inverted && norm1(a) * norm1(inverted) < WORST_CONDITION ? inverted : null;
}

/** For the `applies` of a method that needs the form X² + PX + Q. */
export function hasMonicForm({ a }: QmeInput): true | string {
  return safeInverse(a.mid) !== null ||
    "it needs the form X² + PX + Q = 0, and A is singular or nearly so";
}

/** P = A⁻¹B and Q = A⁻¹C, for an input that `hasMonicForm`. */
export function monicForm({ a, b, c }: QmeInput): { p: Matrix; q: Matrix } {
  return { p: solve(a.mid, b.mid)!, q: solve(a.mid, c.mid)! };
}
