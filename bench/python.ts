/** What a warm call costs from Python, beyond the library's. */
import { join } from "node:path";
import { BallMatrix } from "../core/ball/matrix/ball_matrix.ts";
import { type Matrix, tabulate, toRows } from "../core/linalg/dense/matrix.ts";
import { seededRandom } from "../core/plugin/run/random.ts";
import { expm } from "../mod.ts";
import { measureInChild } from "./harness/child.ts";
import { medianRun } from "./harness/compare.ts";
import { stageInput } from "./harness/inputs.ts";
import { figure, printTable, ratio } from "./harness/print.ts";
import { runPython } from "./harness/python.ts";
import { isWanted, settings } from "./harness/settings.ts";

/** Orders, each with the number of calls that are timed after as many that are not. */
const WORK = [[4, 1000], [600, 5]];
const ROOT = join(import.meta.dirname!, "..");

interface Timing {
  readonly seconds: number;
}

function matrix(n: number): Matrix {
  const random = seededRandom(1);
  return tabulate(n, n, () => random.normal() / Math.sqrt(n));
}

function callLibrary(n: number, calls: number): Timing {
  const a = toRows(matrix(n).re, n);
  const runs = Array.from({ length: 2 * calls }, () => {
    const start = performance.now();
    if (expm(a).status !== "verified") throw new Error(`No proof at order ${n}`);
    return { seconds: (performance.now() - start) / 1000 };
  });
  return medianRun(runs.slice(calls));
}

async function compare(n: number, calls: number): Promise<string[]> {
  using staged = await stageInput("expm", () => ({ matrices: { A: BallMatrix.exact(matrix(n)) } }));
  const script = join(ROOT, "bench/harness/client.py"),
    python: Timing[] = [],
    library: Timing[] = [];
  for (let round = 0; round < (settings.quick ? 1 : 3); round++) {
    python.push(JSON.parse(await runPython([script, staged.archive, `${calls}`])));
    library.push(await measureInChild(import.meta.url, [n, calls]));
  }
  const [a, b] = [python, library].map(medianRun);
  const times = [a.seconds, b.seconds].map((seconds) => figure(1000 * seconds));
  return [`${n}`, ...times, (1000 * (a.seconds - b.seconds)).toFixed(2), ratio(a, b)];
}

/** Prints the table. */
export default async function (): Promise<void> {
  const words = [Deno.execPath(), "run", "-A", join(ROOT, "cli/main.ts")];
  Deno.env.set("VERIMAT_COMMAND", words.map((word) => JSON.stringify(word)).join(" "));
  Deno.env.set("PYTHONPATH", join(ROOT, "python"));
  // Both sides are to use one BLAS.
  const blas = await runPython(["-c", "import verimat._command as c; print(c.numpy_blas() or '')"]);
  Deno.env.set("VERIMAT_BLAS_FIRST", blas);
  const lines: string[][] = [];
  for (const [n, calls] of WORK) if (isWanted(`${n}`)) lines.push(await compare(n, calls));
  printTable(["n", "Python, ms", "library, ms", "difference", "ratio"], lines);
}

if (import.meta.main) console.log(JSON.stringify(callLibrary(+Deno.args[0], +Deno.args[1])));
