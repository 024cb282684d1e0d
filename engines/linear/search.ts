/**
 * If R ≈ A⁻¹ makes |I − RA| a contraction, A is nonsingular and the error of an approximation is
 * bounded by R times its residual (Krawczyk; Rump). Where doubles cannot give such an R, or enough
 * digits, R and the residual get longer. See "Linear systems" in docs/proofs.md and proofs/long.md.
 */
import { inTwoDoubles, isBounded, isExact, seemsSingular } from "../../core/ball/long/mod.ts";
import { BallMatrix, intersect, midpoint } from "../../core/ball/matrix/mod.ts";
import type { Precision } from "../../core/ball/product/mod.ts";
import { liftedSolve, solve } from "../../core/ball/verify/mod.ts";
import {
  climb,
  type Enclosure,
  failed,
  type Goal,
  INPUT_RADII,
  type Proof,
  shortfall,
  stage,
  TWO_DOUBLE_DIGITS,
  verified,
} from "../../core/plugin/mod.ts";
import type { LinearSystem } from "./system.ts";
import { withWideRadii } from "./wide/solve.ts";

const REFINEMENTS = 40;
/** Above this order, a goal for the norm is first tried limb by limb. */
const LIFTED_FROM = 16;
const UNPROVED = "A is not proved nonsingular";

function proofOf(x: BallMatrix | null, best?: Enclosure): Proof {
  if (!x || !isBounded(x)) return failed(`${UNPROVED}: it is singular or too close to it`);
  return verified(best ? intersect(best.value, x) : x, ["exists", "unique"]);
}

function inDoubles({ a, b }: LinearSystem, goal: Goal): Proof {
  stage("inverting and refining");
  const first = proofOf(solve(a, b, { slices: 2, refinements: REFINEMENTS }));
  if (first.status === "failed" || shortfall(first.value, goal) === 0) return first;
  stage("refining more precisely");
  const sharper = proofOf(solve(a, b, { slices: 4, refinements: REFINEMENTS }), first);
  return sharper.status === "failed" ? first : sharper;
}

/** The reason to give up, if A or its midpoint is singular beyond reasonable doubt. */
function singularity(a: BallMatrix): string | null {
  if (!seemsSingular(isExact(a) ? a : midpoint(a))) return null;
  const evidence = "its determinant is 0 modulo each of three primes";
  return `${UNPROVED}: ${
    isExact(a) ? "it" : "its midpoint"
  } is all but certainly singular, as ${evidence}`;
}

/** Why no precision can prove A nonsingular, if this one shows that. */
function obstacle(a: BallMatrix, precision: Precision): string | null {
  if (isExact(a)) return null;
  if (!solve(midpoint(a), BallMatrix.zeros(a.rows, 1), precision)) return null;
  return `${UNPROVED}: its midpoint is, but ${INPUT_RADII} may admit a singular matrix`;
}

function run(input: LinearSystem, goal: Goal): Proof {
  const a = inTwoDoubles(input.a), b = inTwoDoubles(input.b);
  const beyond = goal.digits > TWO_DOUBLE_DIGITS && isExact(a) && isExact(b);
  const first = beyond ? undefined : inDoubles({ a, b }, goal);
  let reason = first?.status === "failed"
    ? singularity(input.a) ?? obstacle(a, { slices: 2 })
    : null;
  let asked = Boolean(first);
  const proof = climb(goal, {
    inputs: [a, b],
    first,
    patient: isExact(a),
    attempt(precision, best): Proof | null {
      if (reason) return null;
      const lifts = !asked && a.rows > LIFTED_FROM && !goal.entrywise;
      const x = (lifts && liftedSolve(a, b, precision)) || solve(a, b, precision);
      if (!x && !best) reason = (asked ? null : singularity(input.a)) ?? obstacle(a, precision);
      asked = true;
      return proofOf(x, best);
    },
  });
  return reason ? failed(reason) : proof;
}

/** An enclosure of A⁻¹B for all members that meets the goal, or says in a note why not. */
export function proveLinear(input: LinearSystem, goal: Goal): Proof {
  return withWideRadii(input, run(input, goal));
}
