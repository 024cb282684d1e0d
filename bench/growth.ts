/** How the time and memory of the exponential grow, each size in a process of its own. */
import { BACKENDS, timeOurs } from "./ours.ts";
import { figure, printTable } from "./print.ts";

/** Prints the table. The growth is the p of time ∝ nᵖ between the two sizes. */
export default async function (): Promise<void> {
  const lines: string[][] = [];
  for (const generator of ["helmert", "random-diagonalizable"]) {
    for (const backend of BACKENDS) {
      const [small] = await timeOurs([{ problem: "expm", generator, n: 200, repeats: 9 }], backend);
      const [large] = await timeOurs(
        [{ problem: "expm", generator, n: 2000, repeats: 0 }],
        backend,
      );
      lines.push([
        `${generator}, ${backend}`,
        ...[small, large].map(({ seconds, normwise }) =>
          `${figure(seconds)} (${normwise.toFixed(1)})`
        ),
        Math.log10(large.seconds / small.seconds).toFixed(2),
        large.megabytes.toFixed(0),
      ]);
    }
  }
  printTable(["input, backend", "n = 200", "n = 2000", "growth", "peak memory (MB)"], lines);
}
