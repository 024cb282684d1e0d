/** The one place where methods are run, so that no caller sees an unchecked outcome. */
import { BallMatrix } from "../../ball/matrix/ball_matrix.ts";
import { toDouble } from "../../ball/matrix/sets.ts";
import { arithmeticDefect } from "../../ball/scalar/binary64.ts";
import { allFinite } from "../../linalg/dense/matrix.ts";
import { failed, type Outcome } from "../define/outcome.ts";
import { resolveParams } from "../define/params.ts";
import type { Given, Method, Problem } from "../define/types.ts";

/** The normwise digits that `auto` aims at unless told otherwise. */
export const DEFAULT_DIGITS = 15;

/** How to run a method. */
export interface RunOptions {
  readonly params?: Readonly<Record<string, unknown>>;
  readonly digits?: number;
}

/** One run of a method. */
export interface Run {
  /** Finite. An enclosure and its extras have plain double midpoints: `low` is null. */
  readonly outcome: Outcome;
  /** Whether the outcome is a failure because the method does not apply. */
  readonly skipped: boolean;
  /** The time of the computation alone. */
  readonly seconds: number;
}

/** Checks an input and the problem's options. Throws `InputError`. */
export function prepareInput<I>(problem: Problem<I>, given: Given): I {
  return problem.prepare(given, resolveParams(problem.name, problem.options ?? {}, given.options));
}

/**
 * Rounds an enclosure outward to doubles. A result that is not finite becomes a failure, and so does
 * a proof in a mode of the processor in which the bounds do not hold.
 */
export function roundAndValidate(outcome: Outcome): Outcome {
  if (outcome.status === "failed") return outcome;
  const { iterations, history } = outcome;
  if (outcome.status === "approximate") {
    if ([outcome.value, ...Object.values(outcome.extras ?? {})].every(allFinite)) return outcome;
    return failed("the result overflows or is not a number", { iterations, history });
  }
  if (!(outcome.value instanceof BallMatrix)) {
    throw new TypeError("Cannot accept a verified result: its value is not a BallMatrix");
  }
  const defect = arithmeticDefect();
  if (defect) {
    const cause = "a native library in this process may have been linked with -ffast-math";
    return failed(`no bound holds, since the arithmetic ${defect}; ${cause}`);
  }
  const value = toDouble(outcome.value),
    undecided = outcome.undecided && toDouble(outcome.undecided);
  const extras = Object.entries(outcome.extras ?? {}).map(([k, x]) => [k, toDouble(x)] as const);
  if (
    !value.isFinite() || undecided?.isFinite() === false ||
    extras.some(([, extra]) => !extra.isFinite())
  ) {
    return failed("the enclosure overflows binary64", { iterations, history });
  }
  return { ...outcome, value, undecided, extras: outcome.extras && Object.fromEntries(extras) };
}

/** Runs a method on a prepared input. Throws `InputError` for wrong parameters. */
export function runMethod<I>(method: Method<I>, input: I, options: RunOptions = {}): Run {
  const params = resolveParams(method.name, method.params ?? {}, options.params);
  const applies = method.applies?.(input, params) ?? true;
  if (applies !== true) {
    const outcome = failed(`${method.name} does not apply: ${applies}`);
    return { outcome, skipped: true, seconds: 0 };
  }
  const start = performance.now();
  const raw = method.run(input, params, { digits: options.digits ?? DEFAULT_DIGITS });
  const allowed = method.kind === "enclosure" ? "verified" : "approximate";
  if (raw?.status !== "failed" && raw?.status !== allowed) {
    throw new TypeError(`Cannot accept what ${method.name} returned: not ${allowed} or failed`);
  }
  const outcome = roundAndValidate(raw);
  return { outcome, skipped: false, seconds: (performance.now() - start) / 1000 };
}
