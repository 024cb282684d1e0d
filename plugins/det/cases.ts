/** A = LU with L unit lower and U upper triangular, in multiples of 1/64 or in integers. */
import { BallMatrix } from "../../core/ball/matrix/mod.ts";
import { type Matrix, multiply, scale, tabulate } from "../../core/linalg/dense/mod.ts";
import { defineCases, type KnownCase, type Random } from "../../core/plugin/mod.ts";
import problem from "./problem.ts";

const UNIT = 64;

function known(random: Random, n: number, kind: "real" | "complex" | "integer"): KnownCase {
  const triangle = (side: number, diagonal: () => number): Matrix =>
    tabulate(n, n, (i, j) => {
      return i === j ? diagonal() : (i - j) * side > 0 ? random.integer(-2, 2) : 0;
    });
  const pivot = (): number => (2 * random.integer(0, 1) - 1) * random.integer(48, 80);
  const l = scale(triangle(1, () => UNIT), kind === "integer" ? 1 : 1 / UNIT);
  const u = { ...triangle(-1, pivot), im: kind === "complex" ? triangle(-1, pivot).re : null };
  let re = 1n, im = 0n;
  for (let at = 0; at < n * n; at += n + 1) {
    const x = BigInt(u.re[at]), y = BigInt(u.im?.[at] ?? 0);
    [re, im] = [re * x - im * y, re * y + im * x];
  }
  const power = BigInt(UNIT) ** BigInt(n);
  const a = scale(multiply(l, u), kind === "integer" ? 1 : 1 / UNIT);
  return {
    name: `${kind} of order ${n}`,
    given: { matrices: { A: BallMatrix.exact(a) } },
    solution: kind === "integer"
      ? { re: [[[re * power, 1n]]] }
      : { re: [[[re, power]]], im: u.im ? [[[im, power]]] : undefined },
  };
}

export default defineCases({
  problem,
  draw: (random): KnownCase[] =>
    (["real", "complex", "integer"] as const).map((kind) =>
      known(random, random.integer(1, 18), kind)
    ),
  drawLarge: (random, n): KnownCase[] => [known(random, n, "real")],
});
