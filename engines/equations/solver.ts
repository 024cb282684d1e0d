/** What the two floating-point solvers of PZ + ZS = R have in common. */
import { scoped } from "../../core/kernel/mod.ts";
import { addIdentity, type Complex, type Matrix, scale } from "../../core/linalg/dense/mod.ts";

/**
 * A line that is to separate the spectra of P and −S. It turns the operator into a multiple of
 * itself with the sides turn·P + shift·I and turn·S − shift·I.
 */
export interface Line {
  readonly turn: Complex;
  readonly shift: Complex;
}

/** The imaginary axis, which changes nothing. */
export const AXIS: Line = { turn: { re: 1, im: 0 }, shift: { re: 0, im: 0 } };

/** Hermitian matrices H with MH + HMᴴ ≈ I, for the left side and the adjoint of the right. */
export interface Weights {
  readonly line: Line;
  readonly sides: readonly Matrix[];
}

/** An approximate inverse of an operator. */
export interface Solver {
  solve(r: Matrix): Matrix | null;
  /** Null if no line is found that separates the spectra. */
  weights(): Weights | null;
}

/** The line as it acts on side 0, which is P, or on side 1, which is Sᴴ. */
export function lineOfSide(line: Line, side: number): Line {
  const { turn, shift } = line;
  if (side === 0) return line;
  return { turn: { re: turn.re, im: -turn.im }, shift: { re: -shift.re, im: shift.im } };
}

/** turn·M + shift·I. */
export function moved(m: Matrix, { turn, shift }: Line): Matrix {
  if (turn === AXIS.turn && shift.re === 0 && shift.im === 0) return m;
  return scoped(() => addIdentity(scale(m, turn), shift));
}
