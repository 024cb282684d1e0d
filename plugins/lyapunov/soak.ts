/** The inputs of the soak: equations built around a known solution. */
import {
  type Construct,
  hermitian,
  rightHalf,
  similar,
  solutionPower,
} from "../../scripts/soak/constructions.ts";
import { equationTrial } from "../../scripts/soak/equation_trial.ts";
import { type Equation, sylvesterPairs } from "../../scripts/soak/equations.ts";
import { dense, graded, planted } from "../../scripts/soak/planted.ts";
import { timesPow2 } from "../../scripts/soak/rational.ts";
import { chance, type Source } from "../../scripts/soak/trial.ts";
import { pick } from "../../tests/oracle/draw.ts";
import { add, adjoint, multiply, scale, subtract } from "../../tests/oracle/exact.ts";

/** AX + XAᴴ = C. */
const LYAPUNOV: Equation = {
  residual: ({ A, C }, x) => subtract(add(multiply(A, x), multiply(x, adjoint(A))), C),
  derivative: ({ A }) => sylvesterPairs(A, adjoint(A)),
};

/** C = AX + XAᴴ, Hermitian or not. */
const construct: Construct = (random, plan) => {
  const k = solutionPower(random, plan), x = dense(random, plan);
  const a = scale(planted(random, plan, rightHalf(random, plan)), pick(random, [-3n, -3n, 3n]));
  const A = timesPow2(similar(a, plan), plan.power - k);
  const shaped = graded(chance(random, 0.7) ? hermitian(x) : x, plan.grading, plan.grading);
  const solution = timesPow2(scale(shaped, 1n, 3n), k);
  const C = add(multiply(A, solution), multiply(solution, adjoint(A)));
  return { equation: LYAPUNOV, coefficients: { A, C }, solution };
};

const source: Source = { draw: equationTrial(construct), share: 1, most: 91 };
export default source;
