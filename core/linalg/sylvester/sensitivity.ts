/**
 * First-order sensitivity of the solution X of a matrix equation. If a change Z of an operand M
 * changes the residual by T(Z), and L is the derivative in X, then ‖L⁻¹T‖·‖M‖/‖X‖ is the relative
 * condition number with respect to M. All norms are Frobenius norms or induced by them.
 */
import { add, multiply, scale } from "../dense/arithmetic.ts";
import { normFrobenius } from "../dense/norms.ts";
import { adjoint, type Matrix, toComplex } from "../dense/matrix.ts";
import { adjointSchur, type SchurForm } from "../schur/schur_form.ts";
import { compose, estimateNorm, exactNorm, type LinearMap } from "./linear_map.ts";
import { sylvesterSolver } from "./sylvester.ts";

/** Up to this many entries in X, norms come from the full matrices of the maps. */
const EXACT_ENTRIES = 144;

/** An operand, and T; an absent T is the identity. */
export interface Influence {
  readonly operand: Matrix;
  readonly effect?: LinearMap;
}

/** What `sensitivity` finds. */
export interface Sensitivity {
  /** The sum of the parts. */
  readonly value: number;
  readonly kind: "exact" | "estimate";
  readonly parts: Record<string, number>;
  /** ‖L⁻¹‖. */
  readonly inverseNorm: number;
}

/** The inverse of X ↦ AX + XB from Schur forms; null without them. If singular, it yields NaN. */
export function sylvesterInverse(a: SchurForm | null, b: SchurForm | null): LinearMap | null {
  if (!a || !b) return null;
  const forward = sylvesterSolver(a, b), back = sylvesterSolver(adjointSchur(a), adjointSchur(b));
  return { apply: (c) => forward(c) ?? scale(c, NaN), adjoint: (c) => back(c) ?? scale(c, NaN) };
}

/** Z ↦ left·Z·right, where null stands for the identity. */
export function sandwich(left: Matrix | null, right: Matrix | null): LinearMap {
  const between = (p: Matrix | null, q: Matrix | null) => (z: Matrix): Matrix => {
    const half = p ? multiply(p, z) : z;
    return q ? multiply(half, q) : half;
  };
  return {
    apply: between(left, right),
    adjoint: between(left && adjoint(left), right && adjoint(right)),
  };
}

/** Z ↦ ZX + XZᴴ. */
export function twoSided(x: Matrix): LinearMap {
  const xh = adjoint(x);
  return {
    apply: (z) => add(multiply(z, x), multiply(x, adjoint(z))),
    adjoint: (y) => add(multiply(y, xh), multiply(adjoint(y), x)),
  };
}

/** ‖M‖/‖X‖, taken as zero for a zero M, which no relative change moves. */
export function relativeSize(m: Matrix, x: Matrix): number {
  return normFrobenius(m) / normFrobenius(x) || 0;
}

/** The product of a norm of L⁻¹ and a weight: infinite if the norm is, zero if either is zero. */
export function weighted(norm: number, weight: number): number {
  return norm < Infinity ? norm * weight || 0 : Infinity;
}

/** The condition numbers of X, given L⁻¹. All are infinite if L is singular, or L⁻¹ is null. */
export function sensitivity(
  inverse: LinearMap | null,
  x: Matrix,
  influences: Readonly<Record<string, Influence>>,
): Sensitivity {
  const entries = Object.entries(influences), exact = x.re.length <= EXACT_ENTRIES;
  const like = entries.some(([, { operand }]) => operand.im) ? toComplex(x) : x;
  // The adjoint has the same norm, and takes matrices like X whatever the operand's shape.
  const norm = ({ apply, adjoint }: LinearMap): number =>
    (exact ? exactNorm : estimateNorm)({ apply: adjoint, adjoint: apply }, like);
  const inverseNorm = inverse ? norm(inverse) : Infinity, parts: Record<string, number> = {};
  let value = 0;
  for (const [name, { operand, effect }] of entries) {
    const regular = inverse && inverseNorm < Infinity;
    const gain = regular && effect ? norm(compose(inverse, effect)) : inverseNorm;
    value += parts[name] = weighted(gain, relativeSize(operand, x));
  }
  return { value, kind: exact ? "exact" : "estimate", parts, inverseNorm };
}
