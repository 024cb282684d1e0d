/** One case: one method, with drawn parameters, on one input. */
import { scoped } from "../../core/kernel/mod.ts";
import type { Enclosure, Outcome } from "../../core/plugin/define/outcome.ts";
import type { Param, ParamValue } from "../../core/plugin/define/params.ts";
import type { Method, Random } from "../../core/plugin/define/types.ts";
import { seededRandom } from "../../core/plugin/run/random.ts";
import { prepareInput, runMethod, type RunOptions } from "../../core/plugin/run/solve.ts";
import { pick } from "../../tests/oracle/draw.ts";
import { judge } from "./judge.ts";
import { sizeOf } from "./matrices.ts";
import { chance, type Trial } from "./trial.ts";

/** How a case ended. `unjudged` is a proof for which no oracle reached a solution. */
export interface Verdict {
  readonly status: "proved" | "failed" | "missed" | "unjudged" | "crashed" | "hung";
  readonly detail?: string;
  /** The largest ratio of true error to radius: as returned, and before the midpoint is rounded. */
  readonly ratio?: number;
  readonly rawRatio?: number;
  /** Set if `auto` failed on a tame input, or gave it fewer than 12 digits, or lost a comparison. */
  readonly isWeak?: boolean;
}

function drawValue(random: Random, param: Param): ParamValue {
  if (param.choices) return pick(random, param.choices);
  if (typeof param.default === "boolean") return chance(random, 0.5);
  if (typeof param.default === "string") return param.default;
  const { min = -param.default, max = 10 * param.default } = param;
  if (param.type === "integer") {
    return random.integer(min, Math.min(max, (chance(random, 0.9) ? 2.5 : 10) * param.default) | 0);
  }
  if (chance(random, 0.2)) return pick(random, [min, max]);
  return Math.max(min, max * 2 ** (-20 * random.uniform() ** 2));
}

/** The stream of one case, which does not depend on what other methods there are. */
export function caseRandom(seed: number, { name }: Method): Random {
  return seededRandom([...name].reduce((hash, c) => Math.imul(hash, 31) + c.charCodeAt(0), seed));
}

/** The defaults half of the time, and otherwise any parameters and goal. */
export function drawOptions(random: Random, { params = {} }: Method): RunOptions {
  if (chance(random, 0.5)) return {};
  const drawn = Object.entries(params).map(([key, param]) => [key, drawValue(random, param)]);
  const digits = pick(random, [3, 8, 12, 15, 16, 24, 40, 70, 200]);
  return { params: Object.fromEntries(drawn), digits, entrywise: chance(random, 0.1) };
}

function digitsOf({ value }: Enclosure): number {
  const radius = sizeOf({ ...value.mid, re: value.radii(), im: null });
  return radius < 1e-300 ? Infinity : Math.log10(sizeOf(value.mid) / radius);
}

/** Runs and judges a case. Null if the method does not apply. */
export function runCase(method: Method, trial: Trial, options: RunOptions = {}): Verdict | null {
  let raw: Outcome | undefined;
  // The outcome before rounding has to outlive the method's scope.
  const run: Method["run"] = (...given) => {
    const compute = (): Outcome => method.run(...given);
    return raw = method.scoped ? scoped(compute) : compute();
  };
  const watched: Method = { ...method, run, scoped: false };
  const { outcome, skipped } = runMethod(
    watched,
    prepareInput(method.problem, trial.given),
    options,
  );
  if (skipped) return null;
  const isDue = method.name === "auto" && trial.isTame && !options.digits;
  if (outcome.status !== "verified" || raw?.status !== "verified") {
    return { status: "failed", detail: "reason" in outcome ? outcome.reason : "", isWeak: isDue };
  }
  const outputs = method.problem.outputs?.concat(method.outputs ?? []);
  const facts = trial.facts(raw);
  const before = judge(raw, facts, outputs), after = judge(outcome, facts, outputs);
  const faults = [...after.faults, ...before.faults.map((fault) => `before rounding, ${fault}`)];
  const ratios = { ratio: after.ratio, rawRatio: before.ratio }, digits = digitsOf(outcome);
  if (faults.length > 0) return { status: "missed", detail: faults.join("; "), ...ratios };
  return {
    status: after.ratio === undefined ? "unjudged" : "proved",
    detail: `${digits.toFixed(1)} digits; ${outcome.claims.join(", ")}`,
    isWeak: isDue && digits < 12,
    ...ratios,
  };
}
