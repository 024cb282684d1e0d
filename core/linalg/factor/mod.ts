/** LU, Cholesky, QR and Hessenberg factorizations. */
export * from "./cholesky.ts";
export * from "./gauss_jordan.ts";
export * from "./graph.ts";
export * from "./hessenberg.ts";
export * from "./lu.ts";
export * from "./pivots.ts";
export * from "./qr.ts";
export * from "./triangular.ts";
