/** Directed rounding, and real balls and intervals. */
export * from "./accumulator.ts";
export * from "./binary64.ts";
export * from "./interval.ts";
export * from "./ratio.ts";
export * from "./rounding.ts";
export * from "./scalar.ts";
export * from "./wide.ts";
