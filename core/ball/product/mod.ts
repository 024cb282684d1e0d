/** Products and long sums of ball matrices. */
export * from "./mixed_sum.ts";
export * from "./product.ts";
export * from "./square.ts";
