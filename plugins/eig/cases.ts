/** Integer matrices that are similar to a known triangular or diagonal one. */
import {
  diagonal,
  indices,
  type Matrix,
  multiply,
  scale,
  tabulate,
} from "../../core/linalg/dense/mod.ts";
import { defineCases, type KnownCase, type Random } from "../../core/plugin/mod.ts";
import { exactly, integerReflector, rowOfRatios } from "../../engines/families/mod.ts";
import problem from "./problem.ts";

type Kind = "symmetric" | "real" | "pairs" | "complex" | "pencil" | "repeated";

/** HTH for a multiple H of a reflector, whose square is c²I: its eigenvalues are c² times T's. */
function known(random: Random, n: number, kind: Kind): KnownCase {
  const hasPairs = kind === "pairs", isSymmetric = kind === "symmetric" || kind === "repeated";
  const isPaired = (i: number): boolean => hasPairs && (i | 1) < n;
  const re = indices(n).map((i) =>
    8 * (isPaired(i) || kind === "repeated" ? i >> 1 : i) - 3 * n - 1
  );
  const im = indices(n).map((i) =>
    kind === "complex" ? random.integer(-9, 9) : isPaired(i) ? (i % 2 ? -5 : 5) : 0
  );
  const t = tabulate(n, n, (i, j) => {
    if (i === j) return re[i];
    if (isPaired(i) && j === (i ^ 1)) return im[i];
    return j > i && !isSymmetric ? random.integer(-1, 1) : 0;
  });
  const { h, length } = integerReflector(random, n), square = length * length;
  const a = multiply(multiply(h, { ...t, im: kind === "complex" ? diagonal(im).re : null }), h);
  const matrices: Record<string, Matrix> = kind === "pencil"
    ? { A: multiply(h, a), B: scale(h, 3) }
    : { A: a };
  const isReal = im.every((y) => y === 0);
  return {
    name: `${kind} of order ${n}`,
    given: { ...exactly(matrices), options: { vectors: n % 2 === 0 } },
    solution: rowOfRatios(
      re.map((x) => x * square),
      im.map((y) => y * square),
      kind === "pencil" ? 3 : 1,
    ),
    claims: kind === "complex" && isReal
      ? {}
      : { real: isReal, simple: kind !== "repeated" || n === 1 },
  };
}

const KINDS: readonly Kind[] = ["symmetric", "real", "pairs", "complex", "pencil", "repeated"];

export default defineCases({
  problem,
  draw: (random): KnownCase[] => KINDS.map((kind) => known(random, random.integer(1, 7), kind)),
  drawLarge: (random, n): KnownCase[] => [known(random, n, "pairs")],
});
