/**
 * Floating-point linear algebra, real and complex, with no guarantee. Null means a singular matrix
 * or no convergence.
 *
 * @example
 * ```ts
 * import assert from "node:assert/strict";
 * import { float } from "verimat";
 *
 * const x = float.solve(float.fromRows([[2, 0], [0, 4]]), float.identity(2));
 * assert.equal(float.norm1(x!), 0.5);
 * ```
 *
 * @module
 */
export {
  add,
  addIdentity,
  maxAbs,
  multiply,
  norm1,
  normFrobenius,
  normInf,
  scale,
  subtract,
  trace,
} from "../core/linalg/arithmetic.ts";
export { balance } from "../core/linalg/balance.ts";
export { blockDiagonalize } from "../core/linalg/block_diagonal.ts";
export { cholesky } from "../core/linalg/cholesky.ts";
export { eigen } from "../core/linalg/eigen.ts";
export { hermitianEigen } from "../core/linalg/hermitian.ts";
export { hessenberg } from "../core/linalg/hessenberg.ts";
export { inverse, lu, luSolve, solve } from "../core/linalg/lu.ts";
export {
  adjoint,
  copy,
  diagonal,
  fromBlocks,
  fromRows,
  identity,
  isHermitian,
  submatrix,
  tabulate,
  transpose,
  zeros,
} from "../core/linalg/matrix.ts";
export { qr } from "../core/linalg/qr.ts";
export { reorderSchur } from "../core/linalg/reorder.ts";
export { complexSchur, eigenvalues, schur } from "../core/linalg/schur.ts";
export { singularValues } from "../core/linalg/svd.ts";
export { solveLyapunov, solveSylvester } from "../core/linalg/sylvester.ts";
