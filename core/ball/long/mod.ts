/** Ball arithmetic beyond two doubles. */
export * from "./big_disc.ts";
export * from "./long_matrix.ts";
