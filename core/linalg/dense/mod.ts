/** Dense floating-point matrices and their arithmetic. */
export * from "./arithmetic.ts";
export * from "./balance.ts";
export * from "./complex.ts";
export * from "./matrix.ts";
export * from "./norms.ts";
export * from "./panel.ts";
export * from "./pattern.ts";
export * from "./permute.ts";
export * from "./range.ts";
export * from "./rotation.ts";
