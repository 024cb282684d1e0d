/** Everything rigorous, room by room. */
export * as autodiff from "./autodiff/mod.ts";
export * as decimal from "./decimal/mod.ts";
export * as elementary from "./elementary/mod.ts";
export * as long from "./long/mod.ts";
export * as matrix from "./matrix/mod.ts";
export * as product from "./product/mod.ts";
export * as scalar from "./scalar/mod.ts";
export * as sparse from "./sparse/mod.ts";
export * as verify from "./verify/mod.ts";
