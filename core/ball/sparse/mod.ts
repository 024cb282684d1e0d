/** Bounds of the inverses of sparse interval matrices. */
export * from "./band_bound.ts";
export * from "./inverse_bound.ts";
