/** Equations built around a known solution. */
import type { Random } from "../../core/plugin/define/types.ts";
import { pick } from "../../tests/oracle/draw.ts";
import {
  add,
  adjoint,
  type Exact,
  identity,
  multiply,
  scale,
  solve,
  subtract,
} from "../../tests/oracle/exact.ts";
import {
  CARE,
  type Coefficients,
  type Equation,
  LYAPUNOV,
  QME,
  SQRTM,
  SYLVESTER,
} from "./equations.ts";
import { dense, graded, type Placement, planted, type Style } from "./planted.ts";
import { timesPow2 } from "./rational.ts";
import { chance } from "./trial.ts";

/** What to build. */
export interface Plan extends Style {
  /** Put an eigenvalue exactly where the equation's claim, or else uniqueness, is lost. */
  readonly onEdge: boolean;
  /** The exponents of a diagonal similarity. */
  readonly grading: readonly number[];
  /** The exponent of the largest scale among the coefficients. */
  readonly power: number;
}

/** An equation and its solution, of which the equation's claim is true unless it is on the edge. */
export interface Construction {
  readonly equation: Equation;
  readonly coefficients: Coefficients;
  readonly solution: Exact;
  /** Another solution. */
  readonly other?: Exact;
  /** For a Riccati equation: what may be given in place of G, and the gain. */
  readonly factors?: { readonly B: Exact; readonly R: Exact; readonly gain: Exact };
}

/** Builds one kind of equation. */
export type Construct = (random: Random, plan: Plan) => Construction;

function negated(exponents: readonly number[]): number[] {
  return exponents.map((e) => -e);
}

function similar(a: Exact, { grading }: Plan): Exact {
  return graded(a, grading, negated(grading));
}

function rightHalf(random: Random, { onEdge }: Plan): Placement {
  return { domain: "right", edge: onEdge ? [0, pick(random, [0, 0.5, 0.5])] : undefined };
}

function hermitian(a: Exact): Exact {
  return add(a, adjoint(a));
}

/** A third of the time, an exponent for the solution that leaves the coefficients in range. */
function solutionPower(random: Random, { power }: Plan): number {
  return power !== 0 && chance(random, 0.3) ? Math.trunc(power * random.uniform()) : 0;
}

/** A = X². */
export const sqrtm: Construct = (random, plan) => {
  const root = similar(planted(random, plan, rightHalf(random, plan)), plan);
  const solution = timesPow2(root, plan.power >> 1), A = multiply(solution, solution);
  return { equation: SQRTM, coefficients: { A }, solution, other: scale(solution, -1n) };
};

/** C = AX + XB. A factor 3 in A and B gives a solution that no doubles hold. */
export const sylvester: Construct = (random, plan) => {
  const cols = chance(random, 0.5) ? plan.n : random.integer(1, plan.n);
  const k = solutionPower(random, plan), sign = chance(random, 0.25) ? -1n : 1n;
  const side = (n: number): Exact => {
    const placement: Placement = { domain: "right", edge: plan.onEdge ? [0, 0] : undefined };
    return timesPow2(scale(planted(random, { ...plan, n }, placement), 3n), plan.power - k);
  };
  // With opposite signs the spectra interlace, and the factor 65/64 keeps them from meeting often.
  const A = similar(side(plan.n), plan), B = sign < 0n ? scale(side(cols), -65n, 64n) : side(cols);
  const x = graded(dense(random, plan, cols), plan.grading, new Array(cols).fill(k));
  const solution = scale(x, 1n, 3n), C = add(multiply(A, solution), multiply(solution, B));
  return { equation: SYLVESTER, coefficients: { A, B, C }, solution };
};

/** C = AX + XAᴴ, Hermitian or not. */
export const lyapunov: Construct = (random, plan) => {
  const k = solutionPower(random, plan), x = dense(random, plan);
  const a = scale(planted(random, plan, rightHalf(random, plan)), pick(random, [-3n, -3n, 3n]));
  const A = timesPow2(similar(a, plan), plan.power - k);
  const shaped = graded(chance(random, 0.7) ? hermitian(x) : x, plan.grading, plan.grading);
  const solution = timesPow2(scale(shaped, 1n, 3n), k);
  const C = add(multiply(A, solution), multiply(solution, adjoint(A)));
  return { equation: LYAPUNOV, coefficients: { A, C }, solution };
};

/**
 * λ²A + λB + C = W(λN − I)(λI − X), with the eigenvalues of X and N in the unit disc. On the edge
 * both have one of modulus 1, so that no solvent is minimal. If N = I/2, then 2I is a solvent too.
 */
export const qme: Construct = (random, plan) => {
  const disc = (edge?: [number, number]): Exact =>
    similar(planted(random, plan, { domain: "disc", edge }), plan);
  const k = solutionPower(random, plan) >> 1, I = identity(plan.n);
  const isScalar = !plan.onEdge && chance(random, 0.15);
  const last = plan.onEdge ? pick(random, [-1, -1, 1]) : chance(random, 0.15) ? 0 : undefined;
  const n = isScalar ? scale(I, 1n, 2n) : disc(last === undefined ? last : [last, 0]);
  const N = timesPow2(scale(n, 3n), -k);
  const solution = timesPow2(scale(disc(plan.onEdge ? [1, 0] : undefined), 1n, 3n), k);
  const w = planted(random, { ...plan, spectrum: "plain", short: true }, { domain: "right" });
  const W = timesPow2(scale(similar(w, plan), 3n), plan.power - k), A = multiply(W, N);
  const B = scale(add(W, multiply(A, solution)), -1n), C = multiply(W, solution);
  const other = isScalar ? timesPow2(scale(I, 2n, 3n), k) : undefined;
  return { equation: QME, coefficients: { A, B, C }, solution, other };
};

/**
 * A = F + GX for a stable F, and the Q that fits. G is BR⁻¹Bᴴ, or else FP + PFᴴ, which may be
 * indefinite and makes X + P⁻¹ a solution too.
 */
export const care: Construct = (random, plan) => {
  const { n, grading, power } = plan, k = solutionPower(random, plan) >> 1, back = negated(grading);
  const f = scale(planted(random, plan, rightHalf(random, plan)), -1n);
  const F = timesPow2(similar(f, plan), power - Math.max(k, -k) * Math.sign(power));
  const x = graded(hermitian(dense(random, plan)), back, back);
  const solution = timesPow2(scale(x, 1n, 3n), k - Math.ceil(Math.log2(n)));
  const size = power - Math.abs(k) * Math.sign(power) - k;
  const complete = (G: Exact): Construction => {
    const A = add(F, multiply(G, solution)), zero = subtract(A, A);
    const Q = scale(CARE.residual({ A, G, Q: zero }, solution), -1n);
    return { equation: CARE, coefficients: { A, G, Q }, solution };
  };
  if (n <= 6 && chance(random, 0.3)) {
    const P = timesPow2(scale(graded(hermitian(dense(random, plan)), grading, grading), 3n), -k);
    const inverse = solve(P, identity(n));
    const other = inverse ? add(solution, inverse) : undefined;
    return { ...complete(hermitian(multiply(F, P))), other };
  }
  const m = random.integer(1, Math.min(n, 4)), weight = BigInt(pick(random, [1, 1, 5]));
  const b = scale(dense(random, plan, m), 3n, 4n);
  const B = graded(b, grading, new Array(m).fill(size >> 1)), R = scale(identity(m), weight);
  const gain = scale(multiply(adjoint(B), solution), 1n, weight);
  return { ...complete(scale(multiply(B, adjoint(B)), 1n, weight)), factors: { B, R, gain } };
};
