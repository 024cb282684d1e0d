/** The checks that problems make on their operands. */
import type { BallMatrix } from "../../ball/matrix/ball_matrix.ts";
import { transpose } from "../../ball/matrix/shape.ts";
import { InputError } from "../../errors.ts";
import { shapeOf } from "../../linalg/dense/matrix.ts";
import type { Given } from "./types.ts";

type Shape = Pick<BallMatrix, "rows" | "cols">;

/** The mistake that most often turns the wanted shape into the one found, as the end of a message. */
function likelyMistake({ rows, cols }: Shape, wanted: Shape): string {
  const isSquare = wanted.rows === wanted.cols;
  if (isSquare && rows * cols === 1) {
    return `; a multiple of the identity is like 2*eye(${wanted.rows})`;
  }
  if (isSquare && rows * cols === wanted.rows && Math.min(rows, cols) === 1) {
    return "; a diagonal matrix is like diag([1 2])";
  }
  if (Math.min(rows, cols) === 1 && rows * cols === wanted.rows * wanted.cols) {
    return "; its rows may have run together: end each with a semicolon or a line break";
  }
  const extra = `${rows - wanted.rows},${cols - wanted.cols}`;
  if (extra === "1,0") return "; if its first row holds labels, pass --header yes";
  if (extra === "0,1") return "; if its first column holds labels, pass --labels yes";
  if (extra === "1,1") return "; if it has labels on both sides, pass --header yes --labels yes";
  if (extra === `${wanted.rows},0`) {
    return "; it may be a saved enclosure that lost its first comment";
  }
  return "";
}

/** The named matrix, which must be there and have the rows and columns asked for. */
export function operand(
  given: Given,
  name: string,
  { rows, cols }: { readonly rows?: number; readonly cols?: number } = {},
): BallMatrix {
  const found = given.matrices[name];
  if (!found) throw new InputError(`Matrix ${name} is missing`);
  const fits = (height: number, width: number): boolean =>
    (rows ?? height) === height && (cols ?? width) === width;
  const turnable = !fits(found.rows, found.cols) && fits(found.cols, found.rows);
  const matrix = turnable && given.flatLists?.includes(name) ? transpose(found) : found;
  if (!fits(matrix.rows, matrix.cols)) {
    const wanted = { rows: rows ?? matrix.rows, cols: cols ?? matrix.cols };
    const hint = turnable ? "; its transpose would fit" : likelyMistake(matrix, wanted);
    throw new InputError(
      `Matrix ${name} is ${shapeOf(matrix)}, expected ${shapeOf(wanted)}${hint}`,
    );
  }
  if (matrix.rows * matrix.cols === 0) throw new InputError(`Matrix ${name} is empty`);
  if (!matrix.isFinite()) throw new InputError(`Matrix ${name} has an entry that is not finite`);
  return matrix;
}

/** The named matrix, which must be there and be square. */
export function squareOperand(given: Given, name: string): BallMatrix {
  const matrix = operand(given, name);
  if (matrix.rows !== matrix.cols) {
    const shorter = Math.min(matrix.rows, matrix.cols), root = Math.sqrt(matrix.rows * matrix.cols);
    const n = shorter > 1 ? shorter : Number.isInteger(root) ? root : root * root;
    const hint = likelyMistake(matrix, { rows: Math.round(n), cols: Math.round(n) });
    throw new InputError(`Matrix ${name} is ${shapeOf(matrix)}, expected a square matrix${hint}`);
  }
  return matrix;
}
