/** A = D(I + uvᵀ) with D an integer diagonal and vᵀu = 0, whose inverse is (I − uvᵀ)D⁻¹. */
import { BallMatrix } from "../../core/ball/matrix/mod.ts";
import { scale, tabulate } from "../../core/linalg/dense/mod.ts";
import { defineCases, type Fraction, type KnownCase, type Random } from "../../core/plugin/mod.ts";
import problem from "./problem.ts";

/** A complex case is multiplied by 1 + 2i, and its inverse by (1 − 2i)/5. */
function known(random: Random, n: number, complex: boolean): KnownCase {
  const draw = (least: number, most: number): number[] =>
    Array.from({ length: n }, () => random.integer(least, most));
  const d = draw(1, 9), u = draw(-2, 2);
  const v = u.map((_, i) => i % 2 ? -u[i - 1] : u[i + 1] ?? 0);
  const a = tabulate(n, n, (i, j) => d[i] * (Number(i === j) + u[i] * v[j]));
  const inverse = (p: number, q: number): Fraction[][] =>
    u.map((x, i) => v.map((y, j) => [BigInt(p * (Number(i === j) - x * y)), BigInt(q * d[j])]));
  return {
    name: `${complex ? "complex" : "real"} of order ${n}`,
    given: { matrices: { A: BallMatrix.exact(complex ? scale(a, { re: 1, im: 2 }) : a) } },
    solution: complex ? { re: inverse(1, 5), im: inverse(-2, 5) } : { re: inverse(1, 1) },
  };
}

export default defineCases({
  problem,
  draw: (random): KnownCase[] =>
    [false, true].map((complex) => known(random, random.integer(1, 8), complex)),
  drawLarge: (random, n): KnownCase[] => [known(random, n, false)],
});
