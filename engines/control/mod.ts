/** Linear systems in state space: Stein's equation, Gramians, and what the Riccati equations share (docs/proofs/discrete.md). */
export * from "./descriptor.ts";
export * from "./doubling.ts";
export * from "./gramian.ts";
export * from "./operands.ts";
export * from "./reach.ts";
export * from "./state.ts";
export * from "./stein.ts";
