/** Proved solutions of dense random equations against SciPy's unproved ones. */
import { BACKENDS, generate, timeOurs } from "./ours.ts";
import { timeScipy } from "./peers.ts";
import { figure, printTable } from "./print.ts";

/** Prints the table. */
export default async function (): Promise<void> {
  const lines: string[][] = [];
  for (const problem of ["care", "sylvester", "sqrtm"]) {
    const job = { problem, generator: `random-${problem}`, n: 400, repeats: 3 };
    const scipy = await timeScipy(problem, generate(job)), line = [problem, figure(scipy)];
    for (const backend of BACKENDS) {
      const [{ seconds, normwise }] = await timeOurs([job], backend);
      line.push(`${figure(seconds)} (${normwise.toFixed(1)})`, `${figure(seconds / scipy)}×`);
    }
    lines.push(line);
  }
  printTable(
    ["n = 400", "SciPy", "WebAssembly", "SciPy's time", "system BLAS", "SciPy's time"],
    lines,
  );
}
