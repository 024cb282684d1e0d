/** The real matrix product, and storage for matrices. */
export * from "./allocate.ts";
