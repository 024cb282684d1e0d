/** The operands and options that the commands for one model file share. */
import type { BallMatrix } from "../../core/ball/matrix/mod.ts";
import { adjoint, maxAbs, modulusAt, subtract } from "../../core/linalg/dense/mod.ts";
import {
  type Given,
  InputError,
  type Operand,
  operand,
  type Param,
  param,
} from "../../core/plugin/mod.ts";

/** The relative asymmetry that may pass for rounding. The proof covers the matrix as it is. */
const ASYMMETRY = 1e-8;

/** The names of A and B in a file that `c2d` has saved, where the first output has none. */
export const SAMPLED = { A: [""], B: ["extras.b"] } as const;

/** The optional cross term of a quadratic cost. */
export const CROSS_TERM: Operand = {
  name: "S",
  summary: "n×m, the cross term, MATLAB's N; zero if left out",
  flag: "s",
  aliases: ["N"],
};

/** The optional matrix of a descriptor system. */
export const DESCRIPTOR: Operand = {
  name: "E",
  summary: "n×n, nonsingular; the identity if left out",
  flag: "e",
};

/** The option that selects discrete time. */
export const DISCRETE: Param<boolean> = param.boolean(false, "the system is in discrete time");

/** `lookalikes` for the names that a sampling time has in a model file, and for a file of `c2d`. */
export function samplingTimes(warning: string): Record<string, string> {
  const names = ["T", "Ts", "dt"].map((name) => [name, warning]);
  return {
    ...Object.fromEntries(names),
    [SAMPLED.B[0]]: `c2d has sampled this system: ${warning}`,
  };
}

/** The named n×n matrix, which must be Hermitian within its radii and rounding error. */
export function hermitianOperand(given: Given, name: string, n: number): BallMatrix {
  const matrix = operand(given, name, { rows: n, cols: n }), rad = matrix.radii();
  const skew = subtract(matrix.mid, adjoint(matrix.mid));
  const allowed = ASYMMETRY * maxAbs(matrix.mid);
  for (let i = 0; i < n; i++) {
    for (let j = i; j < n; j++) {
      if (modulusAt(skew, i * n + j) <= allowed + rad[i * n + j] + rad[j * n + i]) continue;
      throw new InputError(
        `Matrix ${name} is not Hermitian: entry (${i + 1}, ${j + 1}) is not the conjugate of ` +
          `entry (${j + 1}, ${i + 1})`,
      );
    }
  }
  return matrix;
}
