/**
 * Ball matrices of any precision and range. There is no second type: a `BallMatrix` becomes long
 * through `lengthen`, or through `multiply` or `solve` with a `longPrecision`, and the operations of
 * `core/ball/matrix` keep it so. Its `mid`, `low` and `rad` are an enclosure in doubles.
 */
export * from "./big_disc.ts";
export { shorten, slicesOf } from "./carry.ts";
export * from "./fixed.ts";
export * from "./functions.ts";
export * from "./measures.ts";
export * from "./polynomial.ts";
export * from "./precision.ts";
export type { Ratios } from "./long_matrix.ts";
export { dyadicOfNumber, dyadicOfSize } from "./ratios.ts";
export * from "./singular.ts";
export { LIMB_BITS } from "./sizes.ts";
