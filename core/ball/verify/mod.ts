/** Proofs about ball matrices: linear systems, spectra and bounds of inverses. */
export * from "./comparison.ts";
export * from "./lyapunov_bound.ts";
export * from "./error_bounds.ts";
export * from "./kronecker.ts";
export * from "./solve.ts";
export * from "./spectrum.ts";
export { approximateInverse, equilibrate } from "./preconditioner.ts";
export { liftedSolve } from "./lifting.ts";
