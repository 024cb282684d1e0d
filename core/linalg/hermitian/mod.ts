/** Hermitian eigenproblems and singular values. */
export * from "./hermitian.ts";
export * from "./lanczos.ts";
export * from "./svd.ts";
