/** The exponential of a ball matrix (docs/proofs/expm-auto.md). */
export * from "./attempt.ts";
export * from "./factorials.ts";
export * from "./forecast.ts";
export * from "./long.ts";
export * from "./search.ts";
export * from "./structure.ts";
