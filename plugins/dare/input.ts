import type { BallMatrix } from "../../core/ball/matrix/mod.ts";
import type { Matrix } from "../../core/linalg/dense/mod.ts";

/** The matrices of AᴴXA − X − (AᴴXB + S)(R + BᴴXB)⁻¹(BᴴXA + Sᴴ) + Q = 0. */
export type Coefficients<M> = Readonly<Record<"a" | "b" | "q" | "r" | "s", M>>;

/** The equation as it was given, with EᴴXE in place of X. */
export interface DareInput extends Coefficients<BallMatrix> {
  /** Absent: the identity. */
  readonly e?: BallMatrix;
  readonly start?: Matrix;
}

/** An equation without E. */
export interface Standard extends Coefficients<BallMatrix> {
  /** Whether a Hermitian solution is to be expected. */
  readonly hermitian: boolean;
  readonly start?: Matrix;
}
