/** Estimates of the memory that a proof takes. */
import type { BallMatrix } from "../../ball/matrix/ball_matrix.ts";
import type { Given, Problem } from "./types.ts";

/** Hardly a proof holds fewer arrays of the size of its largest operand. */
const FEWEST_COPIES = 6;

/** The bytes of `count` arrays like the largest operand, complex if any operand is. */
export function copiesOf(count: number, ...operands: readonly BallMatrix[]): number {
  const entries = Math.max(0, ...operands.map(({ rows, cols }) => rows * cols));
  return count * entries * (operands.some(({ isComplex }) => isComplex) ? 16 : 8);
}

/** About the least bytes that a proof needs. */
export function memoryEstimate<I>(problem: Problem<I>, input: I, given: Given): number {
  return problem.memory?.(input) ?? copiesOf(FEWEST_COPIES, ...Object.values(given.matrices));
}
