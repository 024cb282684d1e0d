/** The proved solution against which someone else's answer is measured. */
import type { BallMatrix } from "../../ball/matrix/ball_matrix.ts";
import { transpose } from "../../ball/matrix/shape.ts";
import { type ErrorBounds, errorBounds } from "../../ball/verify/error_bounds.ts";
import { InputError } from "../../errors.ts";
import { shapeOf } from "../../linalg/dense/matrix.ts";
import { type Enclosure, failed, type Failure } from "../define/outcome.ts";
import type { Given, Method, Problem } from "../define/types.ts";
import { prepareInput, roundAndValidate, runMethod, type RunOptions } from "./solve.ts";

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

function compare(
  outcome: Enclosure | Failure,
  given: BallMatrix,
): Pick<Reference, "outcome" | "answer" | "errors"> {
  if (outcome.status === "failed") return { outcome, answer: given };
  const answer = inShape(given, outcome.value);
  return { outcome, answer, errors: errorBounds(answer, outcome.value) };
}

/** Encloses the solution that the answer should be compared with. Throws `InputError`. */
export function findReference(method: Method, given: Given, options: ReferenceOptions): Reference {
  const { problem } = method, { answer } = options, notes: string[] = [];
  if (method.kind !== "enclosure") {
    throw new InputError(`Cannot check against ${method.name}: it proves nothing`);
  }
  if (options.near && problem.encloseNear) {
    const near = roundAndValidate(
      problem.encloseNear(startingAt(problem, given, answer), answer.mid),
    );
    const outcome = onlyWanted(problem, near as Enclosure | Failure);
    // If no claim singles out a solution, there is no other to turn to.
    if (outcome.status === "verified" || !problem.distinguishedBy?.length) {
      return { ...compare(outcome, answer), solution: "near", notes };
    }
    notes.push(`Starting from the answer: ${outcome.reason}`);
  }
  const run = runMethod(method, prepareInput(problem, given), options);
  const outcome = onlyWanted(problem, run.outcome as Enclosure | Failure);
  return { ...compare(outcome, answer), solution: "method", notes };
}
