/** The process that runs cases. It says which case it starts, so that its death names one. */
import { writeSync } from "node:fs";
import { backendName } from "../../core/kernel/native/backend.ts";
import { multiply } from "../../core/linalg/dense/arithmetic.ts";
import { identity } from "../../core/linalg/dense/matrix.ts";
import type { Method, Random } from "../../core/plugin/define/types.ts";
import { sharpnessFaults } from "../../core/suite/mod.ts";
import { caseRandom, drawOptions, runCase, type Verdict } from "./case.ts";
import { drawTrial, problemOf, SOURCES } from "./draw.ts";
import { type Choice, chosenMethods } from "./methods.ts";
import { chance, once } from "./trial.ts";

/** What a child is to do: the seeds from `seed` in steps of 2, until it has run `cases`. */
export interface Job extends Choice {
  readonly seed: number;
  readonly cases: number;
  /** The methods of the first seed that have been run already. */
  readonly skip: number;
  /** Run the first seed alone. */
  readonly replay?: boolean;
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

/** The largest order for a method other than `auto`, unless its problem names a lower one. */
const MOST_ORDER = 91;

/** Up to this order, this share of the inputs is also compared for sharpness, at many runs each. */
const SHARPNESS = { order: 12, share: 0.25 };

/** The share of the inputs of order n that a method is run on. */
function share({ name, problem }: Method, n: number): number {
  if (name === "auto") return 1;
  if (n > (SOURCES[problem.name].mostByMethod?.[name] ?? MOST_ORDER)) return 0;
  return n > 16 ? 1 / 3 : 1;
}

function send(message: { start: Start } | { end: End | null }): void {
  const text = JSON.stringify(message, (_, x) => x === Infinity ? Number.MAX_VALUE : x);
  writeSync(1, `${text}\n`);
}

/** Marks `auto` as weak where a named method, or wider input, gives a much sharper result. */
function withSharpness(
  verdict: Verdict | null,
  method: Method,
  { trial: { n, given }, random }: { trial: ReturnType<typeof drawTrial>; random: Random },
): Verdict | null {
  const isSound = verdict?.status === "proved" || verdict?.status === "failed";
  if (!isSound || method.name !== "auto" || n > SHARPNESS.order) return verdict;
  if (!chance(random, SHARPNESS.share)) return verdict;
  const rivals = methods.filter(({ problem }) => problem === method.problem);
  const faults = Object.values(sharpnessFaults(method, { given, rivals, random })).flat();
  return faults.length > 0 ? { ...verdict, isWeak: true, detail: faults.join("; ") } : verdict;
}

function attempt(
  seed: number,
  method: Method,
  draw: () => ReturnType<typeof drawTrial>,
): End | null {
  try {
    const trial = draw(), { n, isPoint, kind } = trial, random = caseRandom(seed, method);
    const options = drawOptions(random, method);
    if (!chance(random, share(method, n))) return null;
    const verdict = withSharpness(runCase(method, trial, options), method, { trial, random });
    const input = `n = ${n}, ${kind}${isPoint ? "" : " with radii"}, ${JSON.stringify(options)}`;
    return verdict && { ...verdict, input, isPoint, n };
  } catch (error) {
    return { status: "crashed", detail: error instanceof Error ? error.stack : String(error) };
  }
}

const job: Job = JSON.parse(Deno.args[0]), methods = await chosenMethods(job);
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
