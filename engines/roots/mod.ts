/** All roots of a system in a box (docs/proofs/roots.md). */
export * from "./box.ts";
export * from "./exponents.ts";
export { forward } from "./prune/propagation.ts";
export { meet } from "./prune/ranges.ts";
export * from "./prune/shared_steps.ts";
export * from "./report.ts";
export * from "./search.ts";
export { widestSide } from "./split.ts";
export * from "./strategy.ts";
