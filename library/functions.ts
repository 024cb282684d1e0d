// Written by `deno task lists`. Do not edit.
// deno-fmt-ignore-file
export * from "../plugins/expm/function.ts";
export * from "../plugins/expmv/function.ts";
export * from "../plugins/sqrtm/function.ts";
export * from "../plugins/logm/function.ts";
export * from "../plugins/powm/function.ts";
export * from "../plugins/signm/function.ts";
export * from "../plugins/cosm/function.ts";
export * from "../plugins/sinm/function.ts";
export * from "../plugins/qme/function.ts";
export * from "../plugins/care/function.ts";
export * from "../plugins/sylvester/function.ts";
export * from "../plugins/lyapunov/function.ts";
export * from "../plugins/stein/function.ts";
export * from "../plugins/gram/function.ts";
export * from "../plugins/linsolve/function.ts";
export * from "../plugins/lstsq/function.ts";
export * from "../plugins/inv/function.ts";
export * from "../plugins/det/function.ts";
export * from "../plugins/eig/function.ts";
export * from "../plugins/svd/function.ts";
export * from "../plugins/polyroots/function.ts";
export * from "../plugins/charpoly/function.ts";
export * from "../plugins/nonlinear/function.ts";
export * from "../plugins/roots/function.ts";
