/** Linear systems in state space: Stein's equation and Gramians (docs/proofs/discrete.md). */
export * from "./descriptor.ts";
export * from "./gramian.ts";
export * from "./operands.ts";
export * from "./stein.ts";
