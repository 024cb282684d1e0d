/** The inputs of the soak: equations built around a known solution. */
import { type Construct, similar, solutionPower } from "../../scripts/soak/constructions.ts";
import { equationTrial } from "../../scripts/soak/equation_trial.ts";
import { type Equation, sylvesterPairs } from "../../scripts/soak/equations.ts";
import { dense, graded, type Placement, planted } from "../../scripts/soak/planted.ts";
import { timesPow2 } from "../../scripts/soak/rational.ts";
import { chance, type Source } from "../../scripts/soak/trial.ts";
import { add, type Exact, multiply, scale, subtract } from "../../tests/oracle/exact.ts";

/** AX + XB = C. */
const SYLVESTER: Equation = {
  residual: ({ A, B, C }, x) => subtract(add(multiply(A, x), multiply(x, B)), C),
  derivative: ({ A, B }) => sylvesterPairs(A, B),
};

/** C = AX + XB. A factor 3 in A and B gives a solution that no doubles hold. */
const construct: Construct = (random, plan) => {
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

const source: Source = { draw: equationTrial(construct), share: 1, most: 91 };
export default source;
