/** Integer matrices with known polynomials: triangular ones, hidden by integer similarities. */
import { BallMatrix } from "../../core/ball/matrix/mod.ts";
import { tabulate } from "../../core/linalg/dense/mod.ts";
import { defineCases, type Fraction, type KnownCase, type Random } from "../../core/plugin/mod.ts";
import { at, fromRoots, Lines } from "../../engines/coefficients/mod.ts";
import charpoly from "./problem.ts";

/** All numbers stay small integers, so that the floating-point operations here are exact. */
function hiddenTriangular(n: number, complex: boolean, random: Random): KnownCase {
  const re = tabulate(n, n, (i, j) => i < j ? random.integer(1, 3) : i === j ? 2 * i - 3 : 0);
  const im = tabulate(n, n, (i, j) => i <= j ? random.integer(-2, 2) : 0);
  const a = { ...re, im: complex ? im.re : null };
  const p = fromRoots(Array.from({ length: n }, (_, i) => at(a, i, i)));
  for (let i = 1; i < n; i++) {
    const t = random.integer(1, 2);
    new Lines(a, "rows").add(i, { re: t, im: 0 }, i - 1);
    new Lines(a, "columns").add(i - 1, { re: -t, im: 0 }, i);
  }
  const row = (part: "re" | "im"): Fraction[][] => [p.map((c) => [BigInt(c[part]), 1n])];
  return {
    name: `${complex ? "complex" : "real"} integers of order ${n}`,
    given: { matrices: { A: BallMatrix.exact(a) } },
    solution: { re: row("re"), im: complex ? row("im") : undefined },
  };
}

/** The eigenvalues are halves of odd integers, and the coefficients outgrow a double. */
function hiddenLarge(n: number, random: Random): KnownCase {
  const twice = Array.from({ length: n }, () => 2 * random.integer(-5, 4) + 1);
  const a = tabulate(n, n, (i, j) => i < j ? random.integer(-1, 1) : i === j ? twice[i] / 2 : 0);
  for (let i = 1; i < n; i++) {
    new Lines(a, "rows").add(i, { re: 1, im: 0 }, i - 1);
    new Lines(a, "columns").add(i - 1, { re: -1, im: 0 }, i);
  }
  const p = twice.reduce(
    (q, root) => [...q, 0n].map((c, k) => c - BigInt(root) * (q[k - 1] ?? 0n)),
    [1n],
  );
  return {
    name: `halves of order ${n}`,
    given: { matrices: { A: BallMatrix.exact(a) } },
    solution: { re: [p.map((c, k): Fraction => [c, 1n << BigInt(k)])] },
  };
}

export default defineCases({
  problem: charpoly,
  draw: (random): KnownCase[] =>
    [1, 2, 3, 5].flatMap((n) =>
      [false, true].map((complex) => hiddenTriangular(n, complex, random))
    ),
  drawLarge: (random, n): KnownCase[] => [hiddenLarge(n, random)],
});
