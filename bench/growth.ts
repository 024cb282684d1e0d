/** How time and memory grow with the order. */
import { BACKEND_TITLES, compare } from "./harness/compare.ts";
import { generated } from "./harness/inputs.ts";
import { printTable, timed } from "./harness/print.ts";
import { BACKENDS } from "./harness/settings.ts";

/** A problem, its generator and the larger order. The smaller one is half of it. */
const INPUTS: readonly (readonly [string, string, number])[] = [
  ["expm", "helmert", 2000],
  ["expm", "random-diagonalizable", 2000],
  ...["qme", "sqrtm", "care", "sylvester", "lyapunov"].map((problem) =>
    [problem, `random-${problem}`, 1000] as const
  ),
];

/** Prints the table. The growth is the p of time ∝ nᵖ. */
export default async function (): Promise<void> {
  const lines: string[][] = [];
  for (const [problem, generator, order] of INPUTS) {
    const label = `${problem} of ${generator}, n = ${order}`;
    const [half, full] = await compare(
      [order / 2, order].map((n) => ({
        label,
        problem,
        input: generated(generator, { n }),
        rounds: 1,
      })),
    );
    if (!full) continue;
    lines.push([
      label,
      ...BACKENDS.flatMap((name) => [
        timed(full[name]),
        Math.log2(full[name]!.seconds / half[name]!.seconds).toFixed(1),
        full[name]!.megabytes.toFixed(0),
      ]),
    ]);
  }
  const header = BACKENDS.flatMap((name) => [BACKEND_TITLES[name], "growth", "peak MB"]);
  printTable(["input", ...header], lines);
}
