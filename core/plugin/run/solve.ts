/** The one place where methods are run, so that no caller sees an unchecked outcome. */
import { shorten, toLong } from "../../ball/long/carry.ts";
import { longPrecision } from "../../ball/long/precision.ts";
import { BallMatrix } from "../../ball/matrix/ball_matrix.ts";
import { toDouble } from "../../ball/matrix/sets.ts";
import { arithmeticDefect } from "../../ball/scalar/binary64.ts";
import { scoped } from "../../kernel/memory/scope.ts";
import { allFinite } from "../../linalg/dense/matrix.ts";
import { DEFAULT_DIGITS } from "../define/goal.ts";
import { failed, type Outcome } from "../define/outcome.ts";
import { resolveParams } from "../define/params.ts";
import type { Given, Goal, Method, Problem } from "../define/types.ts";
import { BITS_PER_DIGIT, DOUBLE_DIGITS } from "./digits.ts";

/** How to run a method. */
export interface RunOptions extends Partial<Goal> {
  readonly params?: Readonly<Record<string, unknown>>;
}

/** One run of a method. */
export interface Run {
  /** Finite. An enclosure and its extras have plain double midpoints: `low` is null.
   * With more than 16 digits asked for, they are long as well. */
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

/** x around plain doubles, and long beside that if they cannot hold the digits. */
function roundOutward(x: BallMatrix, digits: number): BallMatrix {
  const short = shorten(toDouble(x));
  if (digits <= DOUBLE_DIGITS) return short;
  const { slices } = longPrecision(digits * BITS_PER_DIGIT);
  return BallMatrix.described(short, x.long ?? toLong(x, slices));
}

/**
 * Rounds an enclosure outward to doubles. A result that is not finite becomes a failure, and so does
 * a proof in a mode of the processor in which the bounds do not hold.
 */
export function roundAndValidate(outcome: Outcome, digits = DEFAULT_DIGITS): Outcome {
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
  const round = (x: BallMatrix): BallMatrix => roundOutward(x, digits);
  const value = round(outcome.value),
    undecided = outcome.undecided && round(outcome.undecided);
  const extras = Object.entries(outcome.extras ?? {}).map(([k, x]) => [k, round(x)] as const);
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
  const { digits = DEFAULT_DIGITS, entrywise, maxBits } = options;
  const compute = (): Outcome => {
    const raw = method.run(input, params, { digits, entrywise, maxBits });
    const allowed = method.kind === "enclosure" ? "verified" : "approximate";
    if (raw?.status !== "failed" && raw?.status !== allowed) {
      throw new TypeError(`Cannot accept what ${method.name} returned: not ${allowed} or failed`);
    }
    return roundAndValidate(raw, digits);
  };
  const outcome = method.scoped ? scoped(compute) : compute();
  return { outcome, skipped: false, seconds: (performance.now() - start) / 1000 };
}
