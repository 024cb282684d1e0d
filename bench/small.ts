/** Small work: start-up, and many tiny matrices. */
import { join } from "node:path";
import { BallMatrix } from "../core/ball/matrix/ball_matrix.ts";
import { type Matrix, tabulate, toRows } from "../core/linalg/dense/matrix.ts";
import { seededRandom } from "../core/plugin/run/random.ts";
import { expm } from "../mod.ts";
import { measureInChild } from "./harness/child.ts";
import { medianRun } from "./harness/compare.ts";
import { stageInput } from "./harness/inputs.ts";
import { printTable, ratio, timed } from "./harness/print.ts";
import { type PeerTiming, timePeer } from "./harness/python.ts";
import { isWanted, settings } from "./harness/settings.ts";

const CALLS = 10_000, ORDER = 4;

/** Our run and the peer's. */
type Pair = Promise<PeerTiming[]>;

function wholeProcess(args: string[], cwd: string): PeerTiming {
  const start = performance.now();
  const { success } = new Deno.Command(Deno.execPath(), { args: ["run", "-A", ...args], cwd })
    .outputSync();
  if (!success) throw new Error(`Cannot time ${args[0]}`);
  return { seconds: (performance.now() - start) / 1000, digits: null };
}

async function startUp(): Pair {
  const folder = await Deno.makeTempDir();
  await Deno.writeTextFile(join(folder, "empty.ts"), "");
  await Deno.writeTextFile(join(folder, "a.csv"), "4,2,0\n1,4,1\n1,1,4\n");
  const commands = [[join(import.meta.dirname!, "../cli/main.ts"), "expm", "a.csv"], ["empty.ts"]];
  const rounds = Array.from(
    { length: settings.quick ? 7 : 31 },
    () => commands.map((args) => wholeProcess(args, folder)),
  );
  await Deno.remove(folder, { recursive: true });
  return commands.map((_, i) => medianRun(rounds.map((runs) => runs[i])));
}

/** The tiny matrices, one below the other. */
function stacked(): Matrix {
  return tabulate(CALLS * ORDER, ORDER, seededRandom(1).normal);
}

function callLibrary(): PeerTiming {
  const rows = toRows(stacked().re, ORDER);
  const inputs = Array.from({ length: CALLS }, (_, i) => rows.slice(i * ORDER, (i + 1) * ORDER));
  const start = performance.now();
  let digits = 0;
  for (const a of inputs) {
    const result = expm(a);
    if (result.status !== "verified") throw new Error("No proof for a tiny matrix");
    digits = result.normwise_digits;
  }
  return { seconds: (performance.now() - start) / 1000, digits };
}

async function manySmall(): Pair {
  using staged = await stageInput("expm", () => ({ matrices: { A: BallMatrix.exact(stacked()) } }));
  const setup = `Ms = [balls(a) for a in np.split(A, ${CALLS})]`;
  const ours: PeerTiming[] = [], theirs: PeerTiming[] = [];
  for (let round = 0; round < (settings.quick ? 1 : 3); round++) {
    ours.push(await measureInChild(import.meta.url, []));
    theirs.push(await timePeer(staged.archive, { setup, expression: "[M.exp() for M in Ms]" }));
  }
  return [ours, theirs].map(medianRun);
}

const WORK = [
  ["verimat expm, 3×3, whole process", "empty Deno script", startUp],
  ["10,000 library calls of expm, 4×4", "FLINT, 53 bits", manySmall],
] as const;

/** Prints the table. */
export default async function (): Promise<void> {
  const lines: string[][] = [];
  for (const [work, peer, measure] of WORK.filter(([work]) => isWanted(work))) {
    const [ours, theirs] = await measure();
    lines.push([work, timed(ours), peer, timed(theirs), ratio(ours, theirs)]);
  }
  printTable(["work", "verimat", "peer", "its time", "ratio"], lines);
}

if (import.meta.main) console.log(JSON.stringify(callLibrary()));
