/** Formulas as text: the scanner, the parser, and the recorder that turns them into a tape. */
export * from "./constant.ts";
export * from "./expression.ts";
export * from "./long_arithmetic.ts";
export * from "./recorder.ts";
export * from "./scanner.ts";
