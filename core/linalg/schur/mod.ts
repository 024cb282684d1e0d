/** Schur forms, eigenvalues and eigenvectors. */
export * from "./block_diagonal.ts";
export * from "./eigen.ts";
export * from "./francis.ts";
export * from "./qz.ts";
export * from "./reorder.ts";
export * from "./schur.ts";
export * from "./schur_form.ts";
export * from "./triangular_sylvester.ts";
