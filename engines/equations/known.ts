/** Equations built from their solutions, in arithmetic on small dyadic numbers, which is exact. */
import { BallMatrix } from "../../core/ball/matrix/mod.ts";
import { addIdentity, type Matrix, tabulate, toRows } from "../../core/linalg/dense/mod.ts";
import { hermitianPart } from "../../core/linalg/hermitian/mod.ts";
import {
  type Cases,
  defineCases,
  type Fraction,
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
}

/** Operands, and the solution times `divisor`. */
export interface Built {
  readonly operands: Readonly<Record<string, Matrix>>;
  readonly solution: Matrix;
  readonly divisor?: number;
}

/** The generic cases have these orders and fields. */
const SHAPES = [[1, false], [2, false], [4, false], [3, true]] as const;

/** A sampler of real or complex matrices. */
export function samplerOf(random: Random, n: number, complex: boolean): MatrixSampler {
  const plane = (): Matrix => tabulate(n, n, () => random.integer(-4, 4) / 4);
  const general = (): Matrix => ({ ...plane(), im: complex ? plane().re : null });
  const hermitian = (): Matrix => hermitianPart(general());
  return { n, general, hermitian, dominant: (): Matrix => addIdentity(general(), 2 * n) };
}

/** The case of a built equation, whose solution must consist of multiples of 2⁻²⁰. */
function knownCase(name: string, { operands, solution, divisor = 1 }: Built): KnownCase {
  const fractions = (plane: Float64Array): Fraction[][] =>
    toRows(plane, solution.cols).map((row) =>
      row.map((x) => [BigInt(x * 1048576), BigInt(divisor * 1048576)])
    );
  const entries = Object.entries(operands).map(([key, x]) => [key, BallMatrix.exact(x)]);
  return {
    name,
    given: { matrices: Object.fromEntries(entries) },
    solution: { re: fractions(solution.re), im: solution.im ? fractions(solution.im) : undefined },
  };
}

/** The cases plugin of a problem, from a way to build one equation. */
export function casesOf(problem: Problem, build: (sampler: MatrixSampler) => Built): Cases {
  return defineCases({
    problem,
    draw: (random): KnownCase[] =>
      SHAPES.map(([n, complex]) =>
        knownCase(`${complex ? "complex" : "real"} ${n}×${n}`, build(samplerOf(random, n, complex)))
      ),
  });
}
