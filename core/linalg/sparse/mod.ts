/** Sparse and banded matrices. */
export * from "./band.ts";
export * from "./band_order.ts";
export * from "./sparse.ts";
