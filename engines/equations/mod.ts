/** The proof engine of the matrix equations (docs/proofs/equations.md). */
export * from "./blocks.ts";
export * from "./derived.ts";
export * from "./diagnosis.ts";
export * from "./enclose.ts";
export * from "./equation.ts";
export * from "./floating.ts";
export * from "./frame.ts";
export * from "./start.ts";
export * from "./known.ts";
export * from "./model.ts";
export * from "./proofs.ts";
export * from "./search.ts";
export * from "./subspace.ts";
export * from "./sylvester.ts";
export * from "./taming.ts";
export * from "./verdict.ts";
