/**
 * With T = [M; I] of integers, N = [I; −Mᴴ] has TᴴN = 0. So X/3 is the least-squares solution for
 * 3T and TX + NY, and TX/3 is the least-norm solution for 3Tᴴ and TᴴTX.
 */
import { BallMatrix } from "../../core/ball/matrix/mod.ts";
import {
  add,
  adjoint,
  fromBlocks,
  identity,
  type Matrix,
  multiply,
  scale,
  tabulate,
  toRows,
} from "../../core/linalg/dense/mod.ts";
import { defineCases, type Fraction, type KnownCase, type Random } from "../../core/plugin/mod.ts";
import problem from "./problem.ts";

function known(
  random: Random,
  { n, wide, complex }: { n: number; wide: boolean; complex: boolean },
): KnownCase {
  const draw = (rows: number, cols: number, least = -3): Matrix => {
    const part = (): Matrix => tabulate(rows, cols, () => random.integer(least, 3));
    return { ...part(), im: complex ? part().re : null };
  };
  const extra = random.integer(1, 5), cols = random.integer(1, 3);
  const m = draw(extra, n), t = fromBlocks([[m], [identity(n)]]), x = draw(n, cols, 1);
  const normal = fromBlocks([[identity(extra)], [scale(adjoint(m), -1)]]), image = multiply(t, x);
  const [a, b, solution] = wide
    ? [adjoint(t), multiply(adjoint(t), image), image]
    : [t, add(image, multiply(normal, draw(extra, cols))), x];
  const thirds = (part: Float64Array): Fraction[][] =>
    toRows(part, cols).map((row) => row.map((value) => [BigInt(value), 3n]));
  return {
    name: `${complex ? "complex" : "real"} ${a.rows}×${a.cols}`,
    given: { matrices: { A: BallMatrix.exact(scale(a, 3)), B: BallMatrix.exact(b) } },
    solution: { re: thirds(solution.re), im: solution.im ? thirds(solution.im) : undefined },
  };
}

export default defineCases({
  problem,
  draw: (random): KnownCase[] =>
    [false, true].flatMap((wide) =>
      [false, true].map((complex) => known(random, { n: random.integer(1, 6), wide, complex }))
    ),
  drawLarge: (random, n): KnownCase[] => [known(random, { n, wide: false, complex: false })],
});
