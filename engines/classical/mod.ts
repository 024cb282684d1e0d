/** What the classical floating-point methods of the matrix equations share. */
export * from "./acceptance.ts";
export * from "./division.ts";
export * from "./elimination.ts";
export * from "./gramian.ts";
export * from "./iteration.ts";
export * from "./line_search.ts";
export * from "./minimizer.ts";
export * from "./quadratic.ts";
export * from "./stein.ts";
export * from "./sylvester_judge.ts";
