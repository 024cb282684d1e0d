/** The inputs of the soak: equations built around a known solution. */
import { type Construct, rightHalf, similar } from "../../scripts/soak/constructions.ts";
import { equationTrial } from "../../scripts/soak/equation_trial.ts";
import { type Equation, leavesRightHalf, sylvesterPairs } from "../../scripts/soak/equations.ts";
import { planted } from "../../scripts/soak/planted.ts";
import { timesPow2 } from "../../scripts/soak/rational.ts";
import type { Source } from "../../scripts/soak/trial.ts";
import { multiply, scale, subtract } from "../../tests/oracle/exact.ts";

/** X² = A. */
export const SQRTM: Equation = {
  residual: ({ A }, x) => subtract(multiply(x, x), A),
  derivative: (_, x) => sylvesterPairs(x, x),
  claim: "principal",
  refutes: (_, x) => leavesRightHalf(x),
};

/** A = X². */
const construct: Construct = (random, plan) => {
  const root = similar(planted(random, plan, rightHalf(random, plan)), plan);
  const solution = timesPow2(root, plan.power >> 1), A = multiply(solution, solution);
  return { equation: SQRTM, coefficients: { A }, solution, other: scale(solution, -1n) };
};

const source: Source = { draw: equationTrial(construct), share: 1, most: 91 };
export default source;
