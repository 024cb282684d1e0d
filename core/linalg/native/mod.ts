/** The system's LAPACK. */
export * from "./lapack.ts";
