/** The checks that problems make on their operands. */
import type { BallMatrix } from "../../ball/matrix/ball_matrix.ts";
import { InputError } from "../../errors.ts";
import { shapeOf } from "../../linalg/dense/matrix.ts";
import type { Given } from "./types.ts";

/** The named matrix, which must be there and have the rows and columns asked for. */
export function operand(
  given: Given,
  name: string,
  { rows, cols }: { readonly rows?: number; readonly cols?: number } = {},
): BallMatrix {
  const matrix = given.matrices[name];
  if (!matrix) throw new InputError(`Matrix ${name} is missing`);
  const wanted = { rows: rows ?? matrix.rows, cols: cols ?? matrix.cols };
  if (matrix.rows !== wanted.rows || matrix.cols !== wanted.cols) {
    throw new InputError(`Matrix ${name} is ${shapeOf(matrix)}, expected ${shapeOf(wanted)}`);
  }
  if (matrix.mid.re.length === 0) throw new InputError(`Matrix ${name} is empty`);
  if (!matrix.isFinite()) throw new InputError(`Matrix ${name} has an entry that is not finite`);
  return matrix;
}

/** The named matrix, which must be there and be square. */
export function squareOperand(given: Given, name: string): BallMatrix {
  const matrix = operand(given, name);
  if (matrix.rows !== matrix.cols) {
    throw new InputError(`Matrix ${name} is ${shapeOf(matrix)}, expected a square matrix`);
  }
  return matrix;
}
