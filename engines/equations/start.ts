/** The first guess that a user may give for a nonlinear matrix equation. */
import type { Matrix } from "../../core/linalg/dense/mod.ts";
import { type Given, type Operand, operand } from "../../core/plugin/mod.ts";

/** The optional first guess of a nonlinear equation. */
export const START: Operand = { name: "start", summary: "a first guess at X", flag: "start" };

/** The first guess, if one is given. It must be n×n. */
export function startOperand(given: Given, n: number): Matrix | undefined {
  return given.matrices.start && operand(given, "start", { rows: n, cols: n }).mid;
}
