/**
 * The elimination step for X² + PX + Q = 0 (Mahmood 1990, 4.2). Dividing the characteristic
 * polynomial of a solvent by z²I + Pz + Q leaves a linear remainder, which vanishes at X.
 */
import {
  add,
  addIdentity,
  allFinite,
  entryAt,
  identity,
  type Matrix,
  multiply,
  scale,
  zeros,
} from "../../core/linalg/dense/mod.ts";
import { solve } from "../../core/linalg/factor/mod.ts";
import { type Approximation, failed, type Failure } from "../../core/plugin/mod.ts";
import { charpolyBy } from "../coefficients/mod.ts";
import type { FloatingEquation } from "./acceptance.ts";
import { iterate, type Limits } from "./iteration.ts";

/** X² + PX + Q; an absent P is zero. */
export interface Monic {
  readonly p?: Matrix;
  readonly q: Matrix;
}

/** The solvent whose polynomial has these coefficients, or the cause of a breakdown. */
export function eliminate({ p, q }: Monic, coefficients: Matrix | string): Matrix | string {
  if (typeof coefficients === "string") return coefficients;
  const n = q.rows;
  let before = zeros(n, n), last = identity(n);
  for (let i = 1; i < n; i++) {
    const carried = p ? add(multiply(before, q), multiply(last, p)) : multiply(before, q);
    [before, last] = [last, addIdentity(scale(carried, -1), entryAt(coefficients, i))];
  }
  const constant = addIdentity(scale(multiply(before, q), -1), entryAt(coefficients, n));
  if (!allFinite(last) || !allFinite(constant)) return "the elimination step overflows binary64";
  return solve(last, scale(constant, -1)) ?? "the matrix of the elimination step is singular";
}

/** For the `applies` of an iterated elimination method. */
export function canIterate(n: number): true | string {
  return n > 1 || "for n = 1 the elimination step returns its own input";
}

/** Alternates the step with the polynomial of its result, from a first guess at the coefficients. */
export function iterateElimination(
  equation: FloatingEquation,
  { monic, first }: { readonly monic: Monic; readonly first: Matrix | string },
  params: Limits & { readonly charpoly: string },
): Approximation | Failure {
  const start = eliminate(monic, first);
  if (typeof start === "string") return failed(start);
  const step = (x: Matrix): Matrix | string => eliminate(monic, charpolyBy(params.charpoly, x));
  return iterate(equation, { start, step }, params);
}
