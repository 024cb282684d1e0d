/** The inputs of the soak: equations built around a known solution and its gain. */
import {
  type Construct,
  hermitian,
  negated,
  similar,
  unitDisc,
} from "../../scripts/soak/constructions.ts";
import { equationTrial } from "../../scripts/soak/equation_trial.ts";
import {
  type Coefficients,
  type Equation,
  leavesDisc,
  steinPairs,
} from "../../scripts/soak/equations.ts";
import { dense, graded, planted } from "../../scripts/soak/planted.ts";
import { timesPow2 } from "../../scripts/soak/rational.ts";
import { chance, type Source } from "../../scripts/soak/trial.ts";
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

function form(left: Exact, x: Exact, right: Exact): Exact {
  return multiply(adjoint(left), multiply(x, right));
}

/** The gain; zero, which solves nothing, where R + BᴴXB is singular. */
function gainAt({ A, B, R, S }: Coefficients, x: Exact): Exact {
  return solve(add(R, form(B, x, B)), add(form(B, x, A), adjoint(S))) ?? scale(adjoint(B), 0n);
}

function loopAt(c: Coefficients, x: Exact): Exact {
  return subtract(c.A, multiply(c.B, gainAt(c, x)));
}

/** EᴴXE − AᴴXA + (AᴴXB + S)K − Q = 0. */
const DARE: Equation = {
  residual: (c, x) =>
    add(
      subtract(form(c.E, x, c.E), add(form(c.A, x, loopAt(c, x)), c.Q)),
      multiply(c.S, gainAt(c, x)),
    ),
  derivative(c, x): [Exact, Exact][] {
    const left = adjoint(loopAt({ ...c, R: adjoint(c.R) }, adjoint(x)));
    return [[adjoint(c.E), c.E], steinPairs(left, loopAt(c, x))[1]];
  },
  claim: "stabilizing",
  refutes: (c, x) => leavesDisc(solve(c.E, loopAt(c, x))!),
  extras: (c, x) => ({ gain: gainAt(c, x) }),
};

/** A = ΛE + BK for a stable Λ, with the S and Q that fit. R may be zero. */
const construct: Construct = (random, plan) => {
  const { n, grading, power } = plan,
    back = negated(grading),
    m = random.integer(1, Math.min(n, 4));
  const none = new Array(m).fill(0), down = -Math.ceil(Math.log2(4 * n));
  const nearOne = (a: Exact): Exact => add(identity(n), timesPow2(a, down));
  const E = chance(random, 0.3) ? similar(nearOne(dense(random, plan)), plan) : identity(n);
  const loop = multiply(similar(planted(random, plan, unitDisc(random, plan)), plan), E);
  const x = graded(nearOne(hermitian(dense(random, plan))), back, back);
  const solution = timesPow2(scale(x, 1n, 3n), power),
    B = graded(dense(random, plan, m), grading, none);
  const gain = adjoint(graded(dense(random, plan, m), back, none));
  const R = timesPow2(scale(identity(m), chance(random, 0.25) ? 0n : 1n), power);
  const A = add(loop, multiply(B, gain)),
    S = subtract(multiply(adjoint(gain), R), form(loop, solution, B));
  const Q = add(subtract(form(E, solution, E), form(A, solution, loop)), multiply(S, gain));
  return { equation: DARE, coefficients: { A, B, Q, R, S, E }, solution };
};

const source: Source = { draw: equationTrial(construct), share: 1, most: 40 };
export default source;
