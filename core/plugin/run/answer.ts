/** One problem solved for a user: what the command line prints and the library returns. */
import { InputError } from "../../errors.ts";
import { backendUsed } from "../../kernel/native/backend.ts";
import type { Enclosure, Outcome } from "../define/outcome.ts";
import type { Condition, Method } from "../define/types.ts";
import { lacking } from "./climb.ts";
import { countUnresolved, DOUBLE_DIGITS, longDigits } from "./digits.ts";
import { withPlainRegion } from "./uniqueness.ts";
import { score } from "./score.ts";
import { runMethod, type RunOptions } from "./solve.ts";

/** What the user asks for. */
export interface Request extends RunOptions {
  /** Whether to add the condition number. */
  readonly condition?: boolean;
}

/** The fields that every result has, or may have whatever its status. */
export interface Summary {
  readonly problem: string;
  readonly method: string;
  readonly status: Outcome["status"];
  /** What was proved, such as `exists`, `unique` or `stabilizing`. Empty without a proof. */
  readonly claims: readonly string[];
  /** Why the run failed. */
  readonly reason?: string;
  /** The mean relative precision of the entries of an enclosure, each capped at 53 bits. */
  readonly digits?: number;
  /** −log₁₀(max rad / max |mid|) of an enclosure, from 0 to 17, or more with `decimal`. */
  readonly normwise_digits?: number;
  /** The time of the computation alone. */
  readonly seconds: number;
  /** The kernel that multiplied the matrices. */
  readonly backend: string;
  /** Sentences for the user, such as what limited the digits. */
  readonly notes?: readonly string[];
  readonly iterations?: number;
  /** The residual norm at the start and after each iteration. */
  readonly history?: readonly number[];
  /** The names of the entries, where the problem has them. */
  readonly variables?: readonly string[];
  /** For a multiset: for each entry, the number of its cluster, counted from 1. */
  readonly clusters?: readonly number[];
  /** Rows of the exact result in decimal, where it is known. */
  readonly exact?: readonly (readonly string[])[];
  /** The condition number, if it was asked for. It carries no proof. */
  readonly condition?: Condition;
}

/** A summary, and the outcome that holds the matrices. All midpoints are plain doubles. */
export interface Answer {
  readonly summary: Summary;
  readonly outcome: Outcome;
}

/** Radii below this are within a few digits of underflow. */
const UNDERFLOW = 1e-300;

/** What a user must know of any enclosure, whichever method made it. */
function remarks(proof: Enclosure, { digits = 0, entrywise }: Request): string[] {
  const outputs = [proof.value, ...Object.values(proof.extras ?? {})], notes: string[] = [];
  const demanding = digits > DOUBLE_DIGITS || entrywise;
  if (demanding && !proof.notes?.length && lacking(proof, { digits, entrywise }) > 1) {
    notes.push("The digits asked for were not reached: this method does not raise its precision.");
  }
  const count = outputs.reduce((sum, x) => sum + countUnresolved(x), 0);
  const total = outputs.reduce((sum, x) => sum + x.rows * x.cols, 0);
  if (count === 0 || count === total) return notes;
  const open = digits > DOUBLE_DIGITS || outputs.some((x) => countUnresolved(x, UNDERFLOW) > 0);
  const remedy = entrywise ? "" : " (--entrywise aims at each)";
  const meaning = open ? `not told from zero${remedy}` : "zero, or too small for a double";
  return [
    ...notes,
    `${count} of ${total} entries ${count === 1 ? "is" : "are"} unresolved: ${meaning}.`,
  ];
}

/** Runs a method on a prepared input and scores the outcome. Throws `InputError` for misuse. */
export function answer<I>(method: Method<I>, input: I, request: Request): Answer {
  const { problem } = method;
  if (request.condition && !problem.condition) {
    throw new InputError(`Cannot give a condition number: ${problem.name} defines none`);
  }
  const run = runMethod(method, input, request);
  const outcome = run.outcome.status === "verified" ? withPlainRegion(run.outcome) : run.outcome;
  const summary: { -readonly [K in keyof Summary]: Summary[K] } = {
    problem: problem.name,
    method: method.name,
    status: outcome.status,
    claims: outcome.status === "verified" ? outcome.claims : [],
    seconds: run.seconds,
    backend: backendUsed(),
  };
  if (outcome.notes?.length) summary.notes = outcome.notes;
  if (outcome.iterations !== undefined) summary.iterations = outcome.iterations;
  if (outcome.history?.length) summary.history = outcome.history;
  if (outcome.status === "failed") {
    summary.reason = outcome.reason;
    return { summary, outcome };
  }
  if (outcome.status === "verified") {
    const { digits, normwiseDigits } = score(outcome.value);
    summary.digits = digits;
    summary.normwise_digits = outcome.value.long
      ? longDigits(outcome.value, request.digits!)
      : normwiseDigits;
    const notes = [...outcome.notes ?? [], ...remarks(outcome, request)];
    if (notes.length > 0) summary.notes = notes;
    if (outcome.clusters) summary.clusters = outcome.clusters;
    if (outcome.exact) summary.exact = outcome.exact;
  }
  if (problem.labels) summary.variables = problem.labels(input);
  if (request.condition) {
    const x = outcome.status === "verified" ? outcome.value.mid : outcome.value;
    summary.condition = problem.condition!(input, x);
  }
  return { summary, outcome };
}
