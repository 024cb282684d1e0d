/** Sylvester equations, and the sensitivities and roots that rest on them. */
export * from "./hessenberg_sylvester.ts";
export * from "./kronecker.ts";
export * from "./linear_map.ts";
export * from "./sensitivity.ts";
export * from "./sqrt_triangular.ts";
export * from "./stein.ts";
export * from "./sylvester.ts";
