/** Reading and printing decimals without losing the truth. */
export * from "./decimal.ts";
export * from "./decimal_exact.ts";
export * from "./decimal_print.ts";
export * from "./decimal_read.ts";
