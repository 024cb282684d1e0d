/** Matrices whose exponentials are known from their series, summed in rational arithmetic. */
import { BallMatrix } from "../../core/ball/matrix/mod.ts";
import { type Matrix, tabulate } from "../../core/linalg/dense/mod.ts";
import { defineCases, type Fraction, type KnownCase } from "../../core/plugin/mod.ts";
import { similarToDiagonal } from "./large_case.ts";
import problem from "./problem.ts";

/** Entries are multiples of 1/GRID of size at most 1, so ‖A‖∞ < 8 and the tail is below 1e-70. */
const GRID = 1 << 20, DEGREE = 120;

function known(name: string, a: Matrix): KnownCase {
  const n = a.rows, units = (x: number): bigint => BigInt(x * GRID);
  const p = Array.from(a.re, units), q = Array.from(a.im ?? a.re.map(() => 0), units);
  let re = p.map(() => 0n), im = re, denominator = 1n;
  for (let k = DEGREE + 1; k >= 1; k--) {
    denominator *= BigInt(k * GRID);
    const dot = (x: bigint[], y: bigint[], at: number): bigint => {
      let sum = 0n;
      for (let l = 0; l < n; l++) sum += x[at - at % n + l] * y[l * n + at % n];
      return sum;
    };
    [re, im] = [
      re.map((_, at) => dot(p, re, at) - dot(q, im, at) + (at % (n + 1) ? 0n : denominator)),
      re.map((_, at) => dot(p, im, at) + dot(q, re, at)),
    ];
  }
  const rows = (part: bigint[]): Fraction[][] =>
    Array.from({ length: n }, (_, i) => part.slice(i * n, i * n + n).map((x) => [x, denominator]));
  const solution = { re: rows(re), im: a.im ? rows(im) : undefined };
  return {
    name,
    given: { matrices: { A: BallMatrix.exact(a) } },
    solution,
    slack: [1n, 10n ** 70n],
  };
}

export default defineCases({
  problem,
  draw(random): KnownCase[] {
    const draw = (n: number): Matrix => tabulate(n, n, () => random.integer(-GRID, GRID) / GRID);
    const s = draw(4);
    return [
      known("real", draw(random.integer(1, 5))),
      known("symmetric", tabulate(4, 4, (i, j) => s.re[4 * Math.min(i, j) + Math.max(i, j)])),
      known("triangular", tabulate(4, 4, (i, j) => j < i ? 0 : s.re[4 * i + j])),
      known("complex", { ...draw(3), im: draw(3).re }),
    ];
  },
  drawLarge: (random, n): KnownCase[] => [similarToDiagonal(random, n)],
});
