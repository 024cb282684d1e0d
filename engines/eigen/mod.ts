/** Proved eigenvalues and invariant subspaces of a ball matrix or pencil (docs/proofs/eigen.md). */
export * from "./eigensystem.ts";
export * from "./enclose.ts";
export * from "./hermitian.ts";
export * from "./ladder.ts";
export * from "./orthonormal.ts";
export { diagonalBlocks, labelsOf } from "./partition.ts";
export * from "./report.ts";
export * from "./roots.ts";
export type { Request } from "./search.ts";
export { atPrecision, excludesZero, grown, levelOf } from "./sizes.ts";
export * from "./spectrum.ts";
