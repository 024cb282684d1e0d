/** The proved solution against which someone else's answer is measured. */
import type { BallMatrix } from "../../ball/matrix/ball_matrix.ts";
import { toDouble } from "../../ball/matrix/sets.ts";
import { transpose } from "../../ball/matrix/shape.ts";
import { type ErrorBounds, errorBounds, withLeastError } from "../../ball/verify/error_bounds.ts";
import { InputError } from "../../errors.ts";
import { shapeOf } from "../../linalg/dense/matrix.ts";
import { type Enclosure, failed, type Failure } from "../define/outcome.ts";
import { formOf } from "../define/outputs.ts";
import type { Given, Method, Problem } from "../define/types.ts";
import { prepareInput, roundAndValidate, runMethod, type RunOptions } from "./solve.ts";
import { clearance, innerDouble } from "./uniqueness.ts";
import { inOrderOf, leastDistance } from "./unordered.ts";

/** How to find the reference. */
export interface ReferenceOptions extends RunOptions {
  readonly answer: BallMatrix;
  /** Whether to look for the solution near the answer first, where there are several. */
  readonly near: boolean;
}

/** A reference, and the answer in its shape. */
export interface Reference {
  readonly outcome: Enclosure | Failure;
  readonly answer: BallMatrix;
  /** The answer's errors, if the outcome is a proof. */
  readonly errors?: ErrorBounds;
  /** False if the answer may be nearer to another solution that would do as well. */
  readonly nearest?: boolean;
  /** `near`: the one that the answer approximates. `method`: the one that the method returns. */
  readonly solution: "near" | "method";
  /** Why the solution near the answer was passed over. */
  readonly notes: readonly string[];
}

/** A vector may be a row or a column, whatever the problem's convention. */
function inShape(answer: BallMatrix, like: BallMatrix): BallMatrix {
  if (shapeOf(answer) === shapeOf(like)) return answer;
  const turned = transpose(answer), isVector = like.rows === 1 || like.cols === 1;
  if (isVector && shapeOf(turned) === shapeOf(like)) return turned;
  throw new InputError(`The answer is ${shapeOf(answer)}, expected ${shapeOf(like)}`);
}

/** The input with the answer as its start, which makes the problem check the answer's shape. */
function startingAt(problem: Problem, given: Given, answer: BallMatrix): unknown {
  if (!problem.operands.some(({ name }) => name === "start")) return prepareInput(problem, given);
  try {
    return prepareInput(problem, { ...given, matrices: { ...given.matrices, start: answer } });
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    throw new InputError(error.message.replace(/Matrix start|The start/, "The answer"));
  }
}

function onlyWanted({ wanted }: Problem, outcome: Enclosure | Failure): Enclosure | Failure {
  if (outcome.status === "failed" || !wanted || outcome.claims.includes(wanted)) return outcome;
  return failed(`the solution found is not proved to be ${wanted}`);
}

/** Whether the problem has several solutions, of which any is an answer. */
function takesAny({ distinguishedBy, encloseNear, wanted }: Problem): boolean {
  return Boolean(distinguishedBy ?? encloseNear) && !wanted;
}

/** Whether every other solution is proved to be at least `error` from the answer. */
function isNearest({ claims, region }: Enclosure, answer: BallMatrix, error: number): boolean {
  if (!claims.includes("unique")) return false;
  if (!region) return true;
  const inner = innerDouble(region);
  if (!inner || (answer.isComplex && !inner.isComplex)) return false;
  return clearance(toDouble(answer), inner).every((radius) => radius >= error);
}

function compare(
  problem: Problem,
  found: Enclosure | Failure,
  given: BallMatrix,
): Omit<Reference, "solution" | "notes"> {
  if (found.status === "failed") return { outcome: found, answer: given };
  const form = formOf(problem.outputs), complete = found.claims.includes("complete");
  const isVector = found.value.cols === 1 && given.rows === 1;
  const count = isVector ? given.cols : given.rows;
  if (form === "rows" && count !== found.value.rows) {
    const proved = `${complete ? "there are exactly" : "the proof found"} ${found.value.rows}`;
    return { outcome: failed(`the answer lists ${count} members, but ${proved}`), answer: given };
  }
  const answer = inShape(given, found.value);
  const outcome = { ...found, value: inOrderOf(answer, found.value, form) };
  const paired = errorBounds(answer, outcome.value);
  const errors = form === "matrix"
    ? paired
    : withLeastError(paired, outcome.value, leastDistance(answer, outcome.value, form));
  const nearest = form === "rows"
    ? complete
    : !takesAny(problem) || isNearest(outcome, answer, errors.absolute.upper);
  return { outcome, answer, errors, nearest };
}

/** Encloses the solution that the answer should be compared with. Throws `InputError`. */
export function findReference(method: Method, given: Given, options: ReferenceOptions): Reference {
  const { problem } = method, { answer } = options, notes: string[] = [];
  if (method.kind !== "enclosure") {
    throw new InputError(`Cannot check against ${method.name}: it proves nothing`);
  }
  if (problem.outputs?.[0].unique === false) {
    throw new InputError(`Cannot check an answer to ${problem.name}: several values are right`);
  }
  if (options.near && problem.encloseNear) {
    const near = roundAndValidate(
      problem.encloseNear(startingAt(problem, given, answer), answer.mid),
    );
    const outcome = onlyWanted(problem, near as Enclosure | Failure);
    // Where any solution will do, the distance from another one says nothing about the answer.
    if (outcome.status === "verified" || takesAny(problem)) {
      return { ...compare(problem, outcome, answer), solution: "near", notes };
    }
    notes.push(`Starting from the answer: ${outcome.reason}`);
  }
  const run = runMethod(method, prepareInput(problem, given), options);
  const outcome = onlyWanted(problem, run.outcome as Enclosure | Failure);
  return { ...compare(problem, outcome, answer), solution: "method", notes };
}
