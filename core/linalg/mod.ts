/** Floating-point linear algebra, room by room. Nothing here is proved. */
export * as dense from "./dense/mod.ts";
export * as factor from "./factor/mod.ts";
export * as hermitian from "./hermitian/mod.ts";
export * as native from "./native/mod.ts";
export * as schur from "./schur/mod.ts";
export * as sparse from "./sparse/mod.ts";
export * as sylvester from "./sylvester/mod.ts";
