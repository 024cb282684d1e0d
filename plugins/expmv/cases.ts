/** Sparse integer matrices, whose series is summed in integers. */
import { BallMatrix } from "../../core/ball/matrix/mod.ts";
import { tabulate } from "../../core/linalg/dense/mod.ts";
import { defineCases, type Fraction, type KnownCase, type Random } from "../../core/plugin/mod.ts";
import { fromStencil } from "./generators/stencil.ts";
import problem from "./problem.ts";

/** The entry beside the diagonal and its mirror image, and the diagonal. */
const KINDS: Record<string, (random: Random) => readonly [number, number, number]> = {
  "diffusion": (random) => [random.integer(0, 3), random.integer(0, 3), -4],
  "skew-symmetric"(random) {
    const x = random.integer(1, 3);
    return [x, -x, 0];
  },
  "general": (random) => [random.integer(-3, 3), random.integer(-3, 3), random.integer(-4, 4)],
};

/** With ‖A‖∞ ≤ 10 and |v| ≤ 9, the terms after this one sum to less than 9·2·10¹²¹/121! < 10⁻⁷⁰. */
const DEGREE = 120n, SLACK: Fraction = [1n, 10n ** 70n];

function known(random: Random, kind: string, n: number): KnownCase {
  const bands = Array.from({ length: n }, () => KINDS[kind](random));
  const row = (i: number): number[][] =>
    [[i - 1, bands[i - 1]?.[1]], [i, bands[i][2]], [i + 1, bands[i][0]]]
      .filter(([j]) => j >= 0 && j < n);
  const v = tabulate(n, 1, (i) => i === 0 ? 9 : random.integer(-9, 9));
  // After round k, sum is k! times the series up to degree k.
  let power = Array.from(v.re, BigInt), sum = power, factorial = 1n;
  for (let k = 1n; k <= DEGREE; factorial *= k++) {
    const last = power;
    power = last.map((_, i) => row(i).reduce((total, [j, x]) => total + BigInt(x) * last[j], 0n));
    sum = sum.map((x, i) => k * x + power[i]);
  }
  const A = fromStencil(n, 3, (i, put) => row(i).forEach(([j, x]) => put(j, x)));
  return {
    name: `${kind} of order ${n}`,
    given: { matrices: { A, V: BallMatrix.exact(v) } },
    solution: { re: sum.map((x) => [[x, factorial]]) },
    slack: SLACK,
  };
}

export default defineCases({
  problem,
  draw: (random): KnownCase[] =>
    Object.keys(KINDS).map((kind) => known(random, kind, random.integer(1, 12))),
  drawLarge: (random, n): KnownCase[] => [known(random, "general", n)],
});
