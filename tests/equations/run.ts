/** What the tests of the matrix equations share. */
import assert from "node:assert/strict";
import { BallMatrix } from "../../core/ball/matrix/ball_matrix.ts";
import { fromRows, type Matrix } from "../../core/linalg/dense/matrix.ts";
import type { Enclosure, Outcome } from "../../core/plugin/define/outcome.ts";
import type { Method } from "../../core/plugin/define/types.ts";
import { prepareInput, runMethod, type RunOptions } from "../../core/plugin/run/solve.ts";

/** Operands by name. */
export type Operands = Readonly<Record<string, BallMatrix | Matrix | number[][]>>;

/** Runs a method as the command line would. */
export function run(method: Method, operands: Operands, options?: RunOptions): Outcome {
  const entries = Object.entries(operands).map(([name, x]) => [
    name,
    x instanceof BallMatrix ? x : BallMatrix.exact(Array.isArray(x) ? fromRows(x) : x),
  ]);
  const input = prepareInput(method.problem, { matrices: Object.fromEntries(entries) });
  return runMethod(method, input, options).outcome;
}

/** The outcome, which must be a proof. */
export function proved(outcome: Outcome): Enclosure {
  assert.equal(outcome.status, "verified", outcome.status === "failed" ? outcome.reason : "");
  return outcome as Enclosure;
}

/** Asserts a failure whose reason matches. */
export function assertRefused(outcome: Outcome, reason: RegExp): void {
  assert.match(outcome.status === "failed" ? outcome.reason : `it is ${outcome.status}`, reason);
}
