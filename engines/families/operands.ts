import { BallMatrix } from "../../core/ball/matrix/mod.ts";
import type { Matrix } from "../../core/linalg/dense/mod.ts";
import type { Given } from "../../core/plugin/mod.ts";

/** Matrices by operand name. */
export type Operands = Record<string, Matrix>;

/** The input that is exactly these doubles. */
export function exactly(operands: Operands): Given {
  const entries = Object.entries(operands).map(([name, x]) => [name, BallMatrix.exact(x)]);
  return { matrices: Object.fromEntries(entries) };
}
