/** The user's BLAS: finding it, testing it and calling it. */
export * from "./backend.ts";
export * from "./blas.ts";
export * from "./conformance.ts";
export * from "./fortran.ts";
