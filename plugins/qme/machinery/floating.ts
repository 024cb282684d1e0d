/** The quadratic matrix equation in floating point, as the classical methods see it. */
import type { Matrix } from "../../../core/linalg/dense/mod.ts";
import { solve } from "../../../core/linalg/factor/mod.ts";
import { canDivideBy, type Quadratic, quadratic } from "../../../engines/classical/mod.ts";
import type { QmeInput } from "../problem.ts";

/** AX² + BX + C at the midpoints. */
export function equationOf({ a, b, c }: QmeInput): Quadratic {
  return quadratic({ outer: a.mid, left: b.mid, constant: c.mid });
}

/** For the `applies` of a method that needs the form X² + PX + Q. */
export function hasMonicForm({ a }: QmeInput): true | string {
  return canDivideBy(a.mid) ||
    "it needs the form X² + PX + Q = 0, and A is singular or nearly so";
}

/** P = A⁻¹B and Q = A⁻¹C, for an input that `hasMonicForm`. */
export function monicForm({ a, b, c }: QmeInput): { p: Matrix; q: Matrix } {
  return { p: solve(a.mid, b.mid)!, q: solve(a.mid, c.mid)! };
}
