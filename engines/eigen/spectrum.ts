/** What the engine takes and what it proves. */
import type { BallMatrix } from "../../core/ball/matrix/mod.ts";

/** The eigenproblem Ax = λBx, for square sets of one order. */
export interface Pencil {
  readonly a: BallMatrix;
  /** Absent: the identity. */
  readonly b?: BallMatrix;
  /** Restricts all that is proved to the members with A Hermitian and B positive definite. */
  readonly hermitian?: boolean;
  /** Without B: restricts it to the members A = CᴴC, whose small eigenvalues then need fewer bits. */
  readonly factor?: BallMatrix;
}

/**
 * For every member, B is nonsingular, and the eigenvalues can be numbered, with multiplicity, so
 * that the k-th lies in entry k of `values`.
 */
export interface Spectrum {
  /** One row, by rising real part. It is a real set exactly if all are proved real. */
  readonly values: BallMatrix;
  /** Runs of entries that were not parted. Eigenvalues of different clusters are proved to differ. */
  readonly clusters: readonly (readonly number[])[];
  /** For each entry, whether its eigenvalue is proved real. */
  readonly real: readonly boolean[];
  /** Whether all are real, and entry k holds the k-th smallest. */
  readonly ordered: boolean;
  /**
   * If asked for: holds a nonsingular matrix whose columns of each cluster span the invariant
   * subspace of B⁻¹A for that cluster's eigenvalues.
   */
  readonly vectors?: BallMatrix;
  /** Whether that matrix is unitary. */
  readonly orthonormal?: boolean;
}

/** Discs in no order. The members of a group share one, and their columns span its subspace. */
export interface Discs {
  /** One row. */
  readonly values: BallMatrix;
  readonly groups: readonly (readonly number[])[];
  readonly vectors?: BallMatrix;
}
