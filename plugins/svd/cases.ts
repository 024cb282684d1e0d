/** Integer matrices HΣK, for multiples H and K of reflectors. */
import { indices, multiply, tabulate } from "../../core/linalg/dense/mod.ts";
import { defineCases, type KnownCase, type Random } from "../../core/plugin/mod.ts";
import { exactly, integerReflector, rowOfRatios } from "../../engines/families/mod.ts";
import problem from "./problem.ts";

type Kind = "real" | "complex" | "deficient";

function known(random: Random, [rows, cols]: readonly number[], kind: Kind): KnownCase {
  const count = Math.min(rows, cols),
    [left, right] = [rows, cols].map((n) => integerReflector(random, n));
  // A deficient one has each value twice, down to zero. A complex one is multiplied by 3 + 4i.
  const values = indices(count).map((k) => kind === "deficient" ? (count - k) >> 1 : 2 * count - k);
  const part = (factor: number): Float64Array =>
    tabulate(rows, cols, (i, j) => i === j ? factor * values[i] : 0).re;
  const sigma = kind === "complex"
    ? { rows, cols, re: part(3), im: part(4) }
    : { rows, cols, re: part(5), im: null };
  return {
    name: `${kind}, ${rows}×${cols}`,
    given: {
      ...exactly({ A: multiply(multiply(left.h, sigma), right.h) }),
      options: { vectors: rows % 2 === 0 },
    },
    solution: rowOfRatios(values.map((x) => 5 * x * left.length * right.length), []),
    claims: { ordered: true, "full-rank": kind !== "deficient" },
  };
}

export default defineCases({
  problem,
  draw: (random): KnownCase[] =>
    (["real", "complex", "deficient"] as const).map((kind) =>
      known(random, [random.integer(2, 7), random.integer(2, 7)], kind)
    ),
  drawLarge: (random, n): KnownCase[] => [known(random, [n, n - 3], "real")],
});
