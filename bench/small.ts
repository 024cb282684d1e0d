/** Small work: start-up, many tiny matrices, and Octave's interval package. */
import { join } from "node:path";
import { median } from "../core/experiment/results/statistics.ts";
import { tabulate, toRows } from "../core/linalg/dense/matrix.ts";
import { seededRandom } from "../core/plugin/run/random.ts";
import { expm } from "../mod.ts";
import { arbExponential } from "./arb.ts";
import { generate, timeOurs } from "./ours.ts";
import { timeOctave } from "./peers.ts";
import { figure, printTable } from "./print.ts";

function line(work: string, peer: string, [ours, theirs]: readonly number[][]): string[] {
  const cell = ([seconds, digits]: number[]): string =>
    figure(seconds) + (digits === undefined ? "" : ` (${digits.toFixed(1)})`);
  return [work, cell(ours), peer, cell(theirs), `${figure(ours[0] / theirs[0])}×`];
}

async function startUp(): Promise<string[]> {
  const folder = await Deno.makeTempDir(),
    [empty, matrix] = ["empty.ts", "a.csv"].map((name) => join(folder, name));
  await Deno.writeTextFile(empty, "");
  await Deno.writeTextFile(matrix, "4,2,0\n1,4,1\n1,1,4\n");
  const commands = [[join(import.meta.dirname!, "../cli/main.ts"), "expm", matrix], [empty]];
  const times: number[][] = [[], []];
  for (let round = 0; round < 31; round++) {
    commands.forEach((args, i) => {
      const start = performance.now();
      const { success } = new Deno.Command(Deno.execPath(), {
        args: ["run", "-A", ...args],
        cwd: folder,
      }).outputSync();
      if (!success) throw new Error(`Cannot time ${args[0]}`);
      times[i].push((performance.now() - start) / 1000);
    });
  }
  await Deno.remove(folder, { recursive: true });
  return line(
    "verimat expm, 3×3, whole process",
    "empty Deno script",
    times.map((all) => [median(all)]),
  );
}

function manySmall(): string[] {
  const random = seededRandom(1);
  const matrices = Array.from({ length: 10_000 }, () => tabulate(4, 4, random.normal));
  const inputs = matrices.map(({ re }) => toRows(re, 4)), start = performance.now();
  let digits = 0;
  for (const rows of inputs) {
    const result = expm(rows);
    if (result.status !== "verified") throw new Error("No proof for a 4×4 matrix");
    digits = result.normwise_digits;
  }
  const seconds = (performance.now() - start) / 1000, arb = arbExponential(matrices, 53);
  return line("10,000 library calls of expm, 4×4", "Arb, 53 bits", [[seconds, digits], [
    arb.seconds,
    arb.digits,
  ]]);
}

async function octave(): Promise<string[]> {
  const job = { problem: "expm", generator: "helmert", n: 100, repeats: 9 };
  const [{ seconds, normwise }] = await timeOurs([job], "wasm");
  return line("helmert, n = 100, WebAssembly", "Octave's interval package", [
    [seconds, normwise],
    await timeOctave(generate(job)),
  ]);
}

/** Prints the table. */
export default async function (): Promise<void> {
  printTable(["work", "verimat", "peer", "its time", "ratio"], [
    await startUp(),
    manySmall(),
    await octave(),
  ]);
}
