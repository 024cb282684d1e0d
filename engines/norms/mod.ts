/** What the norms of a system share: the model, its scaling, and systems with known norms. */
export * from "./known.ts";
export * from "./model.ts";
export * from "./scaling.ts";
