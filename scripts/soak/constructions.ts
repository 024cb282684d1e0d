/** What the equations that are built around a known solution share. */
import type { Random } from "../../core/plugin/mod.ts";
import type { Coefficients, Equation } from "./equations.ts";
import { graded, type Placement, type Style } from "./planted.ts";
import { chance, type Truth } from "./trial.ts";
import { pick } from "../../tests/oracle/draw.ts";
import { add, adjoint, type Exact } from "../../tests/oracle/exact.ts";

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
  /** Operands that may be given in place of one coefficient, and the further outputs they bring. */
  readonly factored?: {
    readonly replaces: string;
    readonly operands: Coefficients;
    readonly extras: Readonly<Record<string, Truth>>;
  };
}

/** Builds one kind of equation. */
export type Construct = (random: Random, plan: Plan) => Construction;

/** The exponents of the inverse scaling. */
export function negated(exponents: readonly number[]): number[] {
  return exponents.map((e) => -e);
}

/** The matrix under the plan's diagonal similarity. */
export function similar(a: Exact, { grading }: Plan): Exact {
  return graded(a, grading, negated(grading));
}

/** Eigenvalues in the right half plane, one on its edge if the plan says so. */
export function rightHalf(random: Random, { onEdge }: Plan): Placement {
  return { domain: "right", edge: onEdge ? [0, pick(random, [0, 0.5, 0.5])] : undefined };
}

/** Eigenvalues in the unit disc, one on its edge if the plan says so. */
export function unitDisc(random: Random, { onEdge }: Plan): Placement {
  return { domain: "disc", edge: onEdge ? [pick(random, [1, -1]), 0] : undefined };
}

/** A + Aᴴ. */
export function hermitian(a: Exact): Exact {
  return add(a, adjoint(a));
}

/** A third of the time, an exponent for the solution that leaves the coefficients in range. */
export function solutionPower(random: Random, { power }: Plan): number {
  return power !== 0 && chance(random, 0.3) ? Math.trunc(power * random.uniform()) : 0;
}
