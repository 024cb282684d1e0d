/** The inputs of the soak: equations built around a known solution. */
import { type Construct, hermitian, similar, unitDisc } from "../../scripts/soak/constructions.ts";
import { equationTrial } from "../../scripts/soak/equation_trial.ts";
import { type Equation, steinPairs } from "../../scripts/soak/equations.ts";
import { dense, graded, planted } from "../../scripts/soak/planted.ts";
import { timesPow2 } from "../../scripts/soak/rational.ts";
import { chance, type Source } from "../../scripts/soak/trial.ts";
import { adjoint, multiply, scale, subtract } from "../../tests/oracle/exact.ts";

/** X − AXAᴴ = C. */
const STEIN: Equation = {
  residual: ({ A, C }, x) => subtract(subtract(x, multiply(multiply(A, x), adjoint(A))), C),
  derivative: ({ A }) => steinPairs(A, adjoint(A)),
};

/** A is stable, or has eigenvalues on both sides of the circle. */
const construct: Construct = (random, plan) => {
  const x = dense(random, plan), a = planted(random, plan, unitDisc(random, plan));
  const A = similar(!plan.onEdge && chance(random, 0.3) ? scale(a, 17n, 8n) : a, plan);
  const shaped = graded(chance(random, 0.7) ? hermitian(x) : x, plan.grading, plan.grading);
  const solution = timesPow2(scale(shaped, 1n, 3n), plan.power);
  const C = STEIN.residual({ A, C: scale(A, 0n) }, solution);
  return { equation: STEIN, coefficients: { A, C }, solution };
};

const source: Source = { draw: equationTrial(construct), share: 1, most: 75 };
export default source;
