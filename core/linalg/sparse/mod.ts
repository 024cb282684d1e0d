/** Sparse and banded matrices. */
export * from "./band.ts";
export * from "./sparse.ts";
