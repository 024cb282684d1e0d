/** What the engine needs to know about a function of a matrix. */
import type { BallMatrix } from "../../core/ball/matrix/mod.ts";
import type { Precision } from "../../core/ball/product/mod.ts";
import type { Complex } from "../../core/linalg/dense/mod.ts";

/** What one evaluation may spend. */
export interface Effort {
  readonly precision: Precision;
  /** The most steps of any one iteration. With 0, only a series is summed. */
  readonly steps: number;
}

/** Encloses the value at every member, which proves that all have one. Null leaves that open. */
export type Enclose = (a: BallMatrix, effort: Effort) => BallMatrix | null;

/** The line on which a function is not defined. */
export interface Cut {
  /** Such as "the imaginary axis". */
  readonly name: string;
  distance(z: Complex): number;
}

/** A function that commutes with similarities and with the conjugate transpose. */
export interface MatrixFunction {
  /** Such as "principal logarithm". */
  readonly name: string;
  readonly claims: readonly string[];
  readonly cut?: Cut;
  /** Whether a singular matrix has no value. */
  readonly needsInverse: boolean;
  /** The value at a number, in floating point. */
  at(z: Complex): Complex;
  readonly enclose: Enclose;
  /** A quicker way in two doubles, for a matrix that is nearly diagonal. */
  readonly nearDiagonal?: Enclose;
  /** The value itself, where an enclosure of it leaves no choice. */
  identify?(x: BallMatrix): BallMatrix | null;
}
