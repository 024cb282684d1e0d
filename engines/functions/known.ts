/**
 * Known values of a function: A = UTU⁻¹, where T is made of triangular 2×2 blocks and U = I + uvᵀ
 * with vᵀu = 0. Then f(A) = U·f(T)·U⁻¹, and f(T) takes only scalar values, in integer arithmetic.
 */
import { BallMatrix } from "../../core/ball/matrix/mod.ts";
import { fromRows } from "../../core/linalg/dense/mod.ts";
import type { Cases, Fraction, Given, KnownCase, Random } from "../../core/plugin/mod.ts";

/** A complex number in units of 2^-BITS. */
export type Fixed = readonly [re: bigint, im: bigint];

const BITS = 400n;
/** The number 1. */
export const ONE: bigint = 1n << BITS;
/** A derivative is a quotient of differences over 2^-STEP, so values hold to about that. */
const STEP = 200n, SLACK: Fraction = [1n, 1n << 150n];
/** Eigenvalues are multiples of 2^-GRID, so that the entries of A are doubles. */
const GRID = 16n;

/** How to draw and evaluate the cases of a function. */
export interface Scalar {
  /** An eigenvalue's real part. Its imaginary part is below 1/4 in size. */
  eigenvalue(random: Random): number;
  value(z: Fixed): Fixed;
  readonly options?: Given["options"];
}

function times([a, b]: Fixed, [c, d]: Fixed): Fixed {
  return [(a * c - b * d) / ONE, (a * d + b * c) / ONE];
}

/** The sum of a series whose terms fall, each `factor`·`ratio(k)` times the one before. */
export function seriesAt(first: Fixed, factor: Fixed, ratio: (k: bigint) => Fraction): Fixed {
  let [re, im] = first;
  for (let k = 1n, term = first; term[0] !== 0n || term[1] !== 0n; k++) {
    const [p, q] = ratio(k), next = times(term, factor);
    term = [next[0] * p / q, next[1] * p / q];
    [re, im] = [re + term[0], im + term[1]];
  }
  return [re, im];
}

/** z². */
export function squareOf(z: Fixed): Fixed {
  return times(z, z);
}

/** (f(x) − f(y))/(x − y), or the derivative if x = y. */
function slope({ value }: Scalar, x: Fixed, other: Fixed): Fixed {
  const y: Fixed = x[0] === other[0] && x[1] === other[1] ? [x[0] + (ONE >> STEP), x[1]] : other;
  const [p, q] = value(x), [r, s] = value(y), c = x[0] - y[0], d = x[1] - y[1];
  const norm = c * c + d * d;
  return [((p - r) * c + (q - s) * d) * ONE / norm, ((q - s) * c - (p - r) * d) * ONE / norm];
}

/** (I + uvᵀ)X(I − uvᵀ). */
function similar(x: bigint[][], u: readonly bigint[], v: readonly bigint[]): bigint[][] {
  const top = v.map((_, j) => x.reduce((sum, row, i) => sum + v[i] * row[j], 0n));
  return x.map((old, i) => {
    const row = old.map((entry, j) => entry + u[i] * top[j]);
    const weight = row.reduce((sum, entry, j) => sum + entry * u[j], 0n);
    return row.map((entry, j) => entry - weight * v[j]);
  });
}

/** A case of order n. A `defective` one has Jordan blocks, and stays triangular. */
export function knownValue(
  scalar: Scalar,
  random: Random,
  { n, complex = false, defective = false }: { n: number; complex?: boolean; defective?: boolean },
): KnownCase {
  const onGrid = (x: number): bigint => BigInt(Math.round(x * 2 ** Number(GRID))) << BITS - GRID;
  const draw = (): Fixed => [
    onGrid(scalar.eigenvalue(random)),
    complex ? onGrid((random.uniform() - 0.5) / 2) : 0n,
  ];
  const table = (): Fixed[][] => Array.from({ length: n }, () => new Array(n).fill([0n, 0n]));
  const t = table(), f = table();
  for (let i = 0; i < n; i++) {
    t[i][i] = defective && i % 2 ? t[i - 1][i - 1] : draw();
    f[i][i] = scalar.value(t[i][i]);
    if (i % 2 === 0) continue;
    t[i - 1][i] = [ONE / 4n, 0n];
    f[i - 1][i] = times(t[i - 1][i], slope(scalar, t[i - 1][i - 1], t[i][i]));
  }
  const sign = (): bigint => defective ? 0n : BigInt(2 * random.integer(0, 1) - 1);
  const u = t.map(sign), v = u.map((x, i) => i % 2 ? -x : i + 1 < n ? x : 0n);
  const parts = (x: Fixed[][]): bigint[][][] =>
    (complex ? [0, 1] : [0]).map((k) => similar(x.map((row) => row.map((z) => z[k])), u, v));
  const [re, im] = parts(t).map((x) => x.map((row) => row.map((y) => Number(y) / Number(ONE))));
  const solution = parts(f).map((x) => x.map((row) => row.map((y): Fraction => [y, ONE])));
  return {
    name: `${defective ? "defective" : "dense"} ${complex ? "complex" : "real"} of order ${n}`,
    given: { matrices: { A: BallMatrix.exact(fromRows(re, im)) }, options: scalar.options },
    solution: { re: solution[0], im: solution[1] },
    slack: SLACK,
  };
}

/** Real, complex, defective and large cases. */
export function knownValues(
  scalarOf: (random: Random) => Scalar,
): Pick<Cases, "draw" | "drawLarge"> {
  return {
    draw: (random) =>
      [{}, { complex: true }, { defective: true }].map((kind) =>
        knownValue(scalarOf(random), random, { n: random.integer(1, 6), ...kind })
      ),
    drawLarge: (random, n) => [knownValue(scalarOf(random), random, { n })],
  };
}
