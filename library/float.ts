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
  multiply,
  scale,
  subtract,
  trace,
} from "../core/linalg/dense/arithmetic.ts";
export { maxAbs, norm1, normFrobenius, normInf } from "../core/linalg/dense/norms.ts";
export { balance } from "../core/linalg/dense/balance.ts";
export { blockDiagonalize } from "../core/linalg/schur/block_diagonal.ts";
export { cholesky } from "../core/linalg/factor/cholesky.ts";
export { eigen } from "../core/linalg/schur/eigen.ts";
export { hermitianEigen } from "../core/linalg/hermitian/hermitian.ts";
export { hessenberg } from "../core/linalg/factor/hessenberg.ts";
export { inverse, lu, luSolve, solve } from "../core/linalg/factor/lu.ts";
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
} from "../core/linalg/dense/matrix.ts";
export { qr } from "../core/linalg/factor/qr.ts";
export { reorderSchur } from "../core/linalg/schur/reorder.ts";
export { complexSchur, eigenvalues, schur } from "../core/linalg/schur/schur.ts";
export { singularValues } from "../core/linalg/hermitian/svd.ts";
export { solveLyapunov, solveSylvester } from "../core/linalg/sylvester/sylvester.ts";
