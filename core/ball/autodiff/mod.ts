/** Recorded functions, with enclosures of their values and derivatives. */
export * from "./arithmetics.ts";
export * from "./derivative.ts";
export * from "./tape.ts";
export { pairSlopes, slopeRules } from "./slopes.ts";
export * from "./constant.ts";
