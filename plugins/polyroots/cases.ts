/** Products of factors 3x − r, for Gaussian integers r, and xⁿ − 1 with its roots to 45 bits. */
import { fromRows, indices, tabulate } from "../../core/linalg/dense/mod.ts";
import { defineCases, type KnownCase, type Random } from "../../core/plugin/mod.ts";
import { exactly, rowOfRatios } from "../../engines/families/mod.ts";
import problem from "./problem.ts";

type Kind = "real" | "pairs" | "complex";

function known(random: Random, kind: Kind): KnownCase {
  const all = indices(2 * random.integer(1, 3)), shift = random.integer(-9, 0);
  const re = all.map((k) => shift + 4 * (kind === "pairs" ? k >> 1 : k));
  const im = all.map((k) =>
    kind === "real" ? 0 : kind === "pairs" ? (k % 2 ? -5 : 5) : random.integer(1, 9)
  );
  let p = [1], q = [0];
  for (const k of all) {
    const at = (part: number[], j: number): number => part[j] ?? 0;
    [p, q] = [
      indices(k + 2).map((j) => 3 * at(p, j) - re[k] * at(p, j - 1) + im[k] * at(q, j - 1)),
      indices(k + 2).map((j) => 3 * at(q, j) - re[k] * at(q, j - 1) - im[k] * at(p, j - 1)),
    ];
  }
  return {
    name: `${kind} roots, degree ${all.length}`,
    given: exactly({ P: fromRows([p], kind === "complex" ? [q] : undefined) }),
    solution: rowOfRatios(re, im, 3),
    claims: { real: kind === "real", simple: true },
  };
}

function rootsOfUnity(n: number): KnownCase {
  const unit = 2 ** 50;
  const [re, im] = [Math.cos, Math.sin].map((f) =>
    indices(n).map((k) => Math.round(unit * f(2 * Math.PI * k / n)))
  );
  return {
    name: `roots of unity, degree ${n}`,
    given: exactly({ P: tabulate(1, n + 1, (_, k) => k === 0 ? 1 : k === n ? -1 : 0) }),
    solution: rowOfRatios(re, im, unit),
    slack: [1n, 2n ** 45n],
    claims: { real: n <= 2, simple: true },
  };
}

export default defineCases({
  problem,
  draw: (random): KnownCase[] =>
    (["real", "pairs", "complex"] as const).map((kind) => known(random, kind)),
  drawLarge: (_, n): KnownCase[] => [rootsOfUnity(n)],
});
