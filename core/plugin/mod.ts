/** What a problem, a method, a generator and their results are. */
export * from "../errors.ts";
export * from "./define/goal.ts";
export * from "./define/operands.ts";
export * from "./define/outcome.ts";
export * from "./define/outputs.ts";
export * from "./define/params.ts";
export * from "./define/plot.ts";
export * from "./define/types.ts";
export * from "./run/climb.ts";
export * from "./run/digits.ts";
export * from "./run/uniqueness.ts";
export * from "./run/score.ts";
export * from "./run/solve.ts";
export { interrupted, stage } from "../kernel/progress.ts";
export { copiesOf } from "./define/memory.ts";
