/** Proved solutions of dense random equations against SciPy's unproved ones. */
import { median } from "../core/experiment/results/statistics.ts";
import { BACKENDS, generate, timeOurs, type Timing } from "./ours.ts";
import { timeScipy } from "./peers.ts";
import { figure, printTable } from "./print.ts";

/** Prints the table. */
export default async function (): Promise<void> {
  const lines: string[][] = [];
  for (const problem of ["care", "sylvester", "sqrtm"]) {
    const job = { problem, generator: `random-${problem}`, n: 400, repeats: 3 };
    const given = generate(job), peer: number[] = [], ours: Timing[][] = BACKENDS.map(() => []);
    // In turns, since SciPy's runs are short enough to fall into one slow or fast spell.
    for (let round = 0; round < 3; round++) {
      peer.push(await timeScipy(problem, given));
      for (const [i, backend] of BACKENDS.entries()) {
        ours[i].push(...await timeOurs([job], backend));
      }
    }
    const scipy = median(peer), line = [problem, figure(scipy)];
    for (const runs of ours) {
      const seconds = median(runs.map((run) => run.seconds));
      line.push(
        `${figure(seconds)} (${runs[0].normwise.toFixed(1)})`,
        `${figure(seconds / scipy)}×`,
      );
    }
    lines.push(line);
  }
  printTable(
    ["n = 400", "SciPy", "WebAssembly", "SciPy's time", "system BLAS", "SciPy's time"],
    lines,
  );
}
