/** Diagonally dominant integer systems whose solutions are thirds. */
import { BallMatrix } from "../../core/ball/matrix/mod.ts";
import { type Matrix, multiply, scale, tabulate, toRows } from "../../core/linalg/dense/mod.ts";
import { defineCases, type Fraction, type KnownCase, type Random } from "../../core/plugin/mod.ts";
import problem from "./problem.ts";

function known(
  random: Random,
  { n, cols, complex }: { n: number; cols: number; complex: boolean },
): KnownCase {
  const draw = (cols: number, diagonal: number): Matrix => {
    const part = (): Matrix =>
      tabulate(n, cols, (i, j) => random.integer(-9, 9) + (i === j ? diagonal : 0));
    return { ...part(), im: complex ? part().re : null };
  };
  const m = draw(n, 20 * n), x = draw(cols, 10);
  const thirds = (part: Float64Array): Fraction[][] =>
    toRows(part, cols).map((row) => row.map((value) => [BigInt(value), 3n]));
  return {
    name: `${complex ? "complex" : "real"} of order ${n}`,
    given: { matrices: { A: BallMatrix.exact(scale(m, 3)), B: BallMatrix.exact(multiply(m, x)) } },
    solution: { re: thirds(x.re), im: x.im ? thirds(x.im) : undefined },
  };
}

export default defineCases({
  problem,
  draw: (random): KnownCase[] =>
    [false, true].map((complex) =>
      known(random, { n: random.integer(1, 8), cols: random.integer(1, 3), complex })
    ),
  drawLarge: (random, n): KnownCase[] => [known(random, { n, cols: n, complex: false })],
});
