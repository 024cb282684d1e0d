/** What `verimat check` finds: the object of its `--json`, and the values of its heat map. */
import type { BallMatrix } from "../core/ball/matrix/ball_matrix.ts";
import { magnitude, mignitude } from "../core/ball/matrix/magnitude.ts";
import {
  type Bounds,
  correctDigits,
  type ErrorBounds,
  MOST_DIGITS,
} from "../core/ball/verify/error_bounds.ts";
import { backendUsed } from "../core/kernel/native/backend.ts";
import { maxAbs } from "../core/linalg/dense/norms.ts";
import type { Matrix } from "../core/linalg/dense/matrix.ts";
import { DEFAULT_DIGITS } from "../core/plugin/define/goal.ts";
import { formOf } from "../core/plugin/define/outputs.ts";
import { type Param, param } from "../core/plugin/define/params.ts";
import type { Problem } from "../core/plugin/define/types.ts";
import type { Reference } from "../core/plugin/run/reference.ts";

/** The bounds in a result. Rows and columns count from 1. */
export interface Errors {
  readonly error: Bounds;
  readonly relative_error: Bounds;
  readonly correct_digits: Bounds;
  /** The entry with the largest upper bound. */
  readonly worst: { readonly row: number; readonly column: number; readonly error: Bounds };
}

/** The result of a check. It has bounds if its status is `verified`, else a reason. */
export interface CheckResult extends Partial<Errors> {
  readonly problem: string;
  readonly status: "verified" | "failed";
  readonly reason?: string;
  readonly solution: Reference["solution"];
  /** What was proved of that solution. */
  readonly claims: readonly string[];
  /** False if the answer may be nearer to another solution, so that it is not proved wrong. */
  readonly nearest?: boolean;
  /** Whether the required digits are proved, if any were required. */
  readonly passed?: boolean;
  readonly notes: readonly string[];
  readonly backend: string;
}

/** The digits that a check may demand. */
export const REQUIRED: Param<number> = param.integer(
  1,
  "exit 1 unless the answer is proved to have N normwise digits",
  {
    min: 1,
    max: MOST_DIGITS,
  },
);

/** What an enclosure with a double for its midpoint can always reach. */
const SHARPEST = 15.9;

/** The digits to ask of the reference. */
export function referenceDigits(required = 0): number {
  return required < DEFAULT_DIGITS ? DEFAULT_DIGITS : SHARPEST;
}

const OTHERS = "The bounds are for this solution. The answer may be nearer to another one.";

/** The method's notes. Those on a set may number its members, which the check has put in another order. */
function methodNotes({ name, outputs }: Problem, { outcome }: Reference): readonly string[] {
  const notes = outcome.notes ?? [];
  if (outcome.status === "failed" || formOf(outputs) === "matrix" || !notes.length) return notes;
  return [`The next notes follow the order of verimat ${name}, not that of the answer.`, ...notes];
}

function errorsOf({ entries: { lower, upper }, absolute, relative }: ErrorBounds): Errors {
  const at = upper.re.indexOf(absolute.upper);
  return {
    error: absolute,
    relative_error: relative,
    correct_digits: correctDigits(relative),
    worst: {
      row: Math.floor(at / upper.cols) + 1,
      column: at % upper.cols + 1,
      error: { lower: lower.re[at], upper: upper.re[at] },
    },
  };
}

/** Describes a reference and the errors against it. */
export function checkResult(
  problem: Problem,
  reference: Reference,
  required?: number,
): CheckResult {
  const { outcome, solution, notes, errors, nearest } = reference;
  const found = errors && errorsOf(errors);
  return {
    problem: problem.name,
    status: outcome.status,
    reason: outcome.status === "failed" ? outcome.reason : undefined,
    solution,
    claims: outcome.status === "verified" ? outcome.claims : [],
    ...found,
    nearest,
    passed: required === undefined ? undefined : (found?.correct_digits.lower ?? 0) >= required,
    notes: [...notes, ...methodNotes(problem, reference), ...nearest === false ? [OTHERS] : []],
    backend: backendUsed(),
  };
}

/**
 * For a picture: each entry's digits from 0 to 16, by the upper bound of its error. An entry whose
 * true value may be zero is measured against the largest entry.
 */
export function provedDigits({ entries: { upper } }: ErrorBounds, truth: BallMatrix): Matrix {
  const sizes = mignitude(truth).re, largest = maxAbs(magnitude(truth));
  const re = upper.re.map((error, at) =>
    error === 0 ? 16 : Math.max(0, Math.min(16, Math.log10((sizes[at] || largest) / error)))
  );
  return { ...upper, re };
}
