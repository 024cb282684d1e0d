/** Times `auto` on generated inputs, in a process for each backend. */
import process from "node:process";
import { median } from "../core/experiment/results/statistics.ts";
import { resolveParams } from "../core/plugin/define/params.ts";
import type { Given } from "../core/plugin/define/types.ts";
import { Registry } from "../core/plugin/registry/registry.ts";
import { seededRandom } from "../core/plugin/run/random.ts";
import { score } from "../core/plugin/run/score.ts";
import { prepareInput, runMethod } from "../core/plugin/run/solve.ts";
import plugins from "../plugins/mod.ts";
import { measureInChild } from "./child.ts";

/** The backends, in the order of the tables' columns. */
export const BACKENDS = ["wasm", "blas"] as const;

/** An input, and how many timed runs follow the first. */
export interface Job {
  readonly problem: string;
  readonly generator: string;
  readonly n: number;
  readonly repeats: number;
}

/** What a job cost and proved. */
export interface Timing {
  readonly first: number;
  /** The median of the runs after the first, or the first if it is the only one. */
  readonly seconds: number;
  readonly digits: number;
  readonly normwise: number;
  /** The peak of the process so far. */
  readonly megabytes: number;
}

const registry = new Registry(plugins);

/** A job's matrices. */
export function generate({ generator: name, n }: Pick<Job, "generator" | "n">): Given {
  const generator = registry.generator(name);
  return generator.generate(resolveParams(name, generator.params ?? {}, { n }), seededRandom(1));
}

function time(job: Job): Timing {
  const method = registry.method(job.problem, "auto"),
    input = prepareInput(method.problem, generate(job));
  const { outcome, seconds: first } = runMethod(method, input);
  if (outcome.status !== "verified") {
    throw new Error(`No proof for ${job.generator} at n = ${job.n}`);
  }
  const later = Array.from({ length: job.repeats }, () => runMethod(method, input).seconds);
  const { digits, normwiseDigits: normwise } = score(outcome.value);
  const megabytes = process.resourceUsage().maxRSS * 1024 / 1e6;
  return { first, seconds: later.length ? median(later) : first, digits, normwise, megabytes };
}

/** The timings of the jobs, run one after the other in one process. */
export function timeOurs(jobs: readonly Job[], backend: string): Promise<Timing[]> {
  return measureInChild(import.meta.url, [JSON.stringify(jobs)], { VERIMAT_BACKEND: backend });
}

if (import.meta.main) console.log(JSON.stringify(JSON.parse(Deno.args[0]).map(time)));
