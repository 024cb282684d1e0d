/** Elementary functions of real balls and intervals. */
export * from "./elementary.ts";
export * from "./elementary_interval.ts";
export * from "./piecewise.ts";
export * from "./piecewise_interval.ts";
