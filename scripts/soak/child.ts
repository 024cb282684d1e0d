/** The process that runs cases. It says which case it starts, so that its death names one. */
import { writeSync } from "node:fs";
import { loadRegistry } from "../../cli/registry.ts";
import { backendName } from "../../core/kernel/backend.ts";
import { multiply } from "../../core/linalg/arithmetic.ts";
import { identity } from "../../core/linalg/matrix.ts";
import type { Method } from "../../core/plugin/types.ts";
import { drawOptions, runCase, type Verdict } from "./case.ts";
import { drawTrial, problemOf, SOURCES } from "./draw.ts";
import { once } from "./trial.ts";

/** What a child is to do: the seeds from `seed` in steps of 2, until it has run `cases`. */
export interface Job {
  readonly seed: number;
  readonly cases: number;
  /** The methods of the first seed that have been run already. */
  readonly skip: number;
  /** Run the first seed alone. */
  readonly replay?: boolean;
  /** Run only the methods whose `PROBLEM/METHOD` matches this pattern. */
  readonly only?: string;
  readonly plugins: readonly string[];
}

/** A case that has begun. */
export interface Start {
  readonly seed: number;
  readonly index: number;
  readonly method: string;
}

/** A case that has ended. */
export interface End extends Verdict {
  readonly input?: string;
  readonly isPoint?: boolean;
  readonly n?: number;
}

/** Above this order, a seed runs `auto` and a third of the other methods. */
const FULL_ORDER = 16;

function send(message: { start: Start } | { end: End | null }): void {
  const text = JSON.stringify(message, (_, x) => x === Infinity ? Number.MAX_VALUE : x);
  writeSync(1, `${text}\n`);
}

function attempt(
  seed: number,
  method: Method,
  draw: () => ReturnType<typeof drawTrial>,
): End | null {
  try {
    const trial = draw(), { n, isPoint, kind } = trial, options = drawOptions(seed, method);
    if (n > FULL_ORDER && method.name !== "auto" && !isChosen(seed, method)) return null;
    const verdict = runCase(method, trial, options);
    const input = `n = ${n}, ${kind}${isPoint ? "" : " with radii"}, ${JSON.stringify(options)}`;
    return verdict && { ...verdict, input, isPoint, n };
  } catch (error) {
    return { status: "crashed", detail: error instanceof Error ? error.stack : String(error) };
  }
}

function isChosen(seed: number, { name }: Method): boolean {
  return (Math.floor(seed / 30) + name.length) % 3 === 0;
}

const job: Job = JSON.parse(Deno.args[0]), registry = await loadRegistry(job.plugins);
const methods = registry.methods().filter(({ kind, problem, name }) =>
  kind === "enclosure" && new RegExp(job.only ?? "").test(`${problem.name}/${name}`)
);
const stranger = methods.find(({ problem }) => !Object.hasOwn(SOURCES, problem.name));
if (stranger) throw new Error(`The soak has no inputs for ${stranger.problem.name}`);
if (methods.length === 0) throw new Error(`No verified method matches ${job.only}`);
// Enough work to start the worker threads, which would otherwise wait for a later product.
if (backendName() === "wasm") multiply(identity(400), identity(400));

for (let seed = job.seed, done = 0; done < job.cases; seed += 2) {
  const draw = once(() => drawTrial(seed));
  methods.filter(({ problem }) => problem.name === problemOf(seed)).forEach((method, index) => {
    if (seed === job.seed && index < job.skip) return;
    send({ start: { seed, index, method: `${method.problem.name}/${method.name}` } });
    const end = attempt(seed, method, draw);
    send({ end });
    if (end) done++;
  });
  if (job.replay) break;
}
