/** What `verimat check` finds, for a person. Bounds are rounded outward. */
import { formatDown, formatUp } from "../core/ball/decimal/decimal_print.ts";
import { toDouble } from "../core/ball/matrix/sets.ts";
import { type Bounds, MOST_DIGITS } from "../core/ball/verify/error_bounds.ts";
import type { Problem } from "../core/plugin/define/types.ts";
import type { Reference } from "../core/plugin/run/reference.ts";
import type { CheckResult, Errors } from "./check_result.ts";
import { entryText } from "./matrix_text.ts";
import { columns } from "./output.ts";

function boundsText({ lower, upper }: Bounds): string {
  if (upper === 0) return "0";
  if (lower === Infinity) return "infinite";
  if (upper === Infinity) return `at least ${formatDown(lower, 3)}`;
  if (lower === 0) return `at most ${formatUp(upper, 3)}`;
  return `between ${formatDown(lower, 3)} and ${formatUp(upper, 3)}`;
}

function digitsText({ lower, upper }: Bounds): string {
  if (upper === MOST_DIGITS) return `at least ${lower}`;
  return lower === upper ? `${lower}` : `${lower} to ${upper}`;
}

function solutionText({ solution, claims }: CheckResult, problem: Problem): string {
  const several = problem.encloseNear || problem.distinguishedBy;
  const which = solution === "near"
    ? "the one found from the answer"
    : several
    ? `the one that verimat ${problem.name} finds`
    : "the only one";
  return `${which} (proved: ${claims.join(", ")})`;
}

function errorRows(errors: Errors, { outcome, answer }: Reference): string[][] {
  const { row, column, error } = errors.worst, at = (row - 1) * answer.cols + column - 1;
  const truth = outcome.status === "verified" ? entryText(outcome.value, at) : "";
  return [
    ["correct digits", `${digitsText(errors.correct_digits)}, normwise`],
    ["relative error", `${boundsText(errors.relative_error)} (max |answer − X| / max |X|)`],
    ["largest error", boundsText(errors.error)],
    ["worst entry", `row ${row}, column ${column}, off by ${boundsText(error)}`],
    ["  answer", entryText(toDouble(answer).mid, at)],
    ["  true value", truth],
  ];
}

/** The sentence that answers `--require-digits`. */
export function requirementText(
  { passed, correct_digits, nearest }: CheckResult,
  required: number,
): string {
  if (passed) return `Passed: the answer has the ${required} digits required.`;
  return nearest && correct_digits && correct_digits.upper < required
    ? `Failed: the answer is proved to have fewer than the ${required} digits required.`
    : `Failed: the ${required} digits required could be neither proved nor disproved.`;
}

/** The verdict and the bounds. */
export function checkText(result: CheckResult, problem: Problem, reference: Reference): string {
  const verified = result.status === "verified";
  const rows = verified
    ? [["solution X", solutionText(result, problem)], ...errorRows(result as Errors, reference)]
    : [["reason", result.reason!]];
  return [
    `${verified ? "Checked" : "Could not check"}: ${problem.name}, ${problem.equation}`,
    ...columns([...rows, ...result.notes.map((note) => ["note", note])]),
  ].join("\n");
}
