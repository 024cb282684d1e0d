/** For the methods that divide an equation by one of its coefficients. */
import { type Matrix, norm1 } from "../../core/linalg/dense/mod.ts";
import { inverse } from "../../core/linalg/factor/mod.ts";

/** Dividing by a matrix of a larger condition number would spoil an acceptable residual. */
const WORST_CONDITION = 1e8;

/** False if A is singular or nearly so. */
export function canDivideBy(a: Matrix): boolean {
  const inverted = inverse(a);
  return inverted !== null && norm1(a) * norm1(inverted) < WORST_CONDITION;
}
