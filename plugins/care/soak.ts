/** The inputs of the soak: equations built around a known solution. */
import {
  type Construct,
  type Construction,
  hermitian,
  negated,
  rightHalf,
  similar,
  solutionPower,
} from "../../scripts/soak/constructions.ts";
import { equationTrial } from "../../scripts/soak/equation_trial.ts";
import { type Equation, leavesRightHalf, sylvesterPairs } from "../../scripts/soak/equations.ts";
import { dense, graded, planted } from "../../scripts/soak/planted.ts";
import { timesPow2 } from "../../scripts/soak/rational.ts";
import { chance, type Source } from "../../scripts/soak/trial.ts";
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

/** AᴴX + XA − XGX + Q = 0. */
export const CARE: Equation = {
  residual: ({ A, G, Q }, x) =>
    add(add(multiply(adjoint(A), x), multiply(x, subtract(A, multiply(G, x)))), Q),
  derivative: ({ A, G }, x) =>
    sylvesterPairs(subtract(adjoint(A), multiply(x, G)), subtract(A, multiply(G, x))),
  claim: "stabilizing",
  refutes: ({ A, G }, x) => leavesRightHalf(subtract(multiply(G, x), A)),
};

/**
 * A = F + GX for a stable F, and the Q that fits. G is BR⁻¹Bᴴ, or else FP + PFᴴ, which may be
 * indefinite and makes X + P⁻¹ a solution too.
 */
const construct: Construct = (random, plan) => {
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
  return {
    ...complete(scale(multiply(B, adjoint(B)), 1n, weight)),
    factored: { replaces: "G", operands: { B, R }, extras: { gain: { value: gain } } },
  };
};

const source: Source = { draw: equationTrial(construct), share: 1, most: 75 };
export default source;
