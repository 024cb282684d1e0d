/** Ball matrices: shapes, sums, scalings, norms and sets. */
export * from "./ball_matrix.ts";
export * from "./components.ts";
export * from "./disc_sum.ts";
export * from "./entrywise.ts";
export * from "./linear.ts";
export * from "./magnitude.ts";
export * from "./mirror.ts";
export * from "./nonnegative.ts";
export * from "./norms.ts";
export * from "./planes.ts";
export * from "./radii.ts";
export * from "./scaling.ts";
export * from "./self_adjoint.ts";
export * from "./sets.ts";
export * from "./shape.ts";
export * from "./sparse_matrix.ts";
