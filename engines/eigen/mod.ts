/** Proved eigenvalues and invariant subspaces of a ball matrix or pencil (docs/proofs/eigen.md). */
export { approximateBasis } from "./basis.ts";
export * from "./enclose.ts";
export * from "./hermitian.ts";
export * from "./ladder.ts";
export * from "./orthonormal.ts";
export * from "./report.ts";
export * from "./spectrum.ts";
