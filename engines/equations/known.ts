/** Equations built from their solutions, in arithmetic on small dyadic numbers, which is exact. */
import { BallMatrix } from "../../core/ball/matrix/mod.ts";
import { addIdentity, type Matrix, scale, tabulate, toRows } from "../../core/linalg/dense/mod.ts";
import { hermitianPart } from "../../core/linalg/hermitian/mod.ts";
import {
  type Cases,
  defineCases,
  type ExactMatrix,
  type Fraction,
  type Given,
  type KnownCase,
  type Problem,
  type Random,
} from "../../core/plugin/mod.ts";

/** Draws n×n matrices of small dyadic numbers whose 2-norm is below 1.5n. */
export interface MatrixSampler {
  readonly n: number;
  general(): Matrix;
  hermitian(): Matrix;
  /** With eigenvalues whose real parts exceed n/2. */
  dominant(): Matrix;
  /** With a 2-norm below 3/4. */
  contraction(): Matrix;
}

/** Operands, and the solution times `divisor`. */
export interface Built {
  readonly operands: Readonly<Record<string, Matrix>>;
  readonly options?: Given["options"];
  readonly solution: Matrix;
  readonly divisor?: number;
  /** Further outputs, also times `divisor`. */
  readonly extras?: Readonly<Record<string, Matrix>>;
}

/** The generic cases have these orders and fields. */
const SHAPES = [[1, false], [2, false], [4, false], [3, true]] as const;

/** A sampler of real or complex matrices. */
export function samplerOf(random: Random, n: number, complex: boolean): MatrixSampler {
  const plane = (): Matrix => tabulate(n, n, () => random.integer(-4, 4) / 4);
  const general = (): Matrix => ({ ...plane(), im: complex ? plane().re : null });
  const hermitian = (): Matrix => hermitianPart(general());
  const dominant = (): Matrix => addIdentity(general(), 2 * n);
  const contraction = (): Matrix => scale(general(), 2 ** -Math.ceil(Math.log2(2 * n)));
  return { n, general, hermitian, dominant, contraction };
}

/** x / divisor, for an x of multiples of 2⁻²⁰. */
function exactMatrix(x: Matrix, divisor: number): ExactMatrix {
  const denominator = BigInt(divisor * 1048576);
  const fractions = (plane: Float64Array): Fraction[][] =>
    toRows(plane, x.cols).map((row) => row.map((entry) => [BigInt(entry * 1048576), denominator]));
  return { re: fractions(x.re), im: x.im ? fractions(x.im) : undefined };
}

function knownCase(
  name: string,
  { operands, options, solution, divisor = 1, extras = {} }: Built,
): KnownCase {
  const matrices = Object.entries(operands).map(([key, x]) => [key, BallMatrix.exact(x)]);
  const further = Object.entries(extras).map(([key, x]) => [key, exactMatrix(x, divisor)]);
  return {
    name,
    given: { matrices: Object.fromEntries(matrices), ...options && { options } },
    solution: exactMatrix(solution, divisor),
    extras: Object.fromEntries(further),
    claims: solution.im?.some((x) => x !== 0) ? { real: false } : {},
  };
}

/**
 * The cases plugin of a problem, from a way to build one equation. What it builds is the solution
 * that the problem's `distinguishedBy` singles out.
 */
export function casesOf(problem: Problem, build: (sampler: MatrixSampler) => Built): Cases {
  const singledOut = Object.fromEntries(problem.distinguishedBy?.map((name) => [name, true]) ?? []);
  const one = (random: Random, n: number, complex: boolean): KnownCase => {
    const name = `${complex ? "complex" : "real"} ${n}×${n}`;
    const known = knownCase(name, build(samplerOf(random, n, complex)));
    return { ...known, claims: { ...known.claims, ...singledOut } };
  };
  return defineCases({
    problem,
    draw: (random): KnownCase[] => SHAPES.map(([n, complex]) => one(random, n, complex)),
    drawLarge: (random, n): KnownCase[] => [one(random, n, false)],
  });
}
