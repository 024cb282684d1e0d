/**
 * Times any problem against Python. A section can be as short as:
 *
 *     export default () => printComparisons([{
 *       label: "sqrtm, n = 400",
 *       problem: "sqrtm",
 *       input: generated("random-sqrtm", { n: 400 }),
 *       peers: { SciPy: { expression: "linalg.sqrtm(A)" } },
 *     }]);
 */
import { measureInChild } from "./child.ts";
import type { Job, Timing } from "./fresh.ts";
import { type Input, stageInput } from "./inputs.ts";
import { figure, printTable, ratio, timed } from "./print.ts";
import { type Peer, type PeerTiming, timePeer } from "./python.ts";
import { type Backend, BACKENDS, isWanted, settings } from "./settings.ts";

/** Fresh processes for each backend, of which the median counts. */
const ROUNDS = 3;

/** One input, solved by verimat and by its peers. */
export interface Case extends Omit<Job, "files"> {
  readonly label: string;
  readonly input: Input;
  /** By the heading of their column. */
  readonly peers?: Readonly<Record<string, Peer>>;
  /** Fewer fresh processes, for an input that takes long. */
  readonly rounds?: number;
}

/** A case's timings. What the command line has left out is absent. */
export interface Comparison extends Partial<Record<Backend, Timing>> {
  readonly label: string;
  readonly peers: Partial<Record<string, PeerTiming>>;
}

/** The run of median time. */
export function medianRun<T extends { readonly seconds: number }>(runs: readonly T[]): T {
  return runs.toSorted((a, b) => a.seconds - b.seconds)[runs.length >> 1];
}

async function compareOne(each: Case): Promise<Comparison> {
  const { label, input, peers = {}, rounds = ROUNDS, ...rest } = each;
  using staged = await stageInput(rest.problem, input);
  const job: Job = {
    ...rest,
    files: staged.files,
    options: { ...staged.options, ...rest.options },
  };
  const ours: Record<string, Timing[]> = {}, theirs: Record<string, PeerTiming[]> = {};
  // In turns, so that a slow spell of the machine falls on all alike.
  for (let round = 0; round < (settings.quick ? 1 : rounds); round++) {
    for (const VERIMAT_BACKEND of BACKENDS) {
      const url = import.meta.resolve("./fresh.ts");
      const run = await measureInChild<Timing>(url, [JSON.stringify(job)], { VERIMAT_BACKEND });
      (ours[VERIMAT_BACKEND] ??= []).push(run);
    }
    for (const [name, peer] of Object.entries(peers)) {
      if (peer.slow && (settings.quick || round > 0)) continue;
      (theirs[name] ??= []).push(await timePeer(staged.archive, peer));
    }
  }
  const medians = <T extends { seconds: number }>(runs: Record<string, T[]>): Record<string, T> =>
    Object.fromEntries(Object.entries(runs).map(([name, all]) => [name, medianRun(all)]));
  return { label, ...medians(ours), peers: medians(theirs) };
}

/** Measures the cases that the command line asks for. */
export async function compare(cases: readonly Case[]): Promise<Comparison[]> {
  const results: Comparison[] = [];
  for (const each of cases) if (isWanted(each.label)) results.push(await compareOne(each));
  return results;
}

/** What the tables call the backends. */
export const BACKEND_TITLES = { blas: "BLAS", wasm: "WebAssembly" };

/** Prints each backend's time, its ratio to that of a row's first peer, and the peers' times. */
export function printResults(results: readonly Comparison[]): void {
  const peers = [...new Set(results.flatMap(({ peers }) => Object.keys(peers)))];
  const firsts = new Set(results.flatMap(({ peers }) => Object.keys(peers).slice(0, 1)));
  const against = `in ${firsts.size === 1 ? [...firsts][0] : "the peer"}'s time`;
  const cpu = (cell: string): string[] => settings.quick ? [cell] : [];
  printTable(
    [
      "input",
      ...BACKENDS.flatMap((name) => [BACKEND_TITLES[name], ...cpu("CPU"), against]),
      ...peers,
    ],
    results.map((result) => [
      result.label,
      ...BACKENDS.map((name) => result[name]!).flatMap((run) => [
        timed(run),
        ...cpu(figure(run.cpuSeconds)),
        ratio(run, Object.values(result.peers)[0]),
      ]),
      ...peers.map((name) => timed(result.peers[name])),
    ]),
  );
}

/** Measures the cases and prints their table. */
export async function printComparisons(cases: readonly Case[]): Promise<void> {
  printResults(await compare(cases));
}
