/** Nonlinear systems: formulas, Newton's method and proofs (docs/proofs/nonlinear.md). */
export * from "./formula/definition.ts";
export * from "./formula/read.ts";
export * from "./newton/damped_newton.ts";
export { residualAt } from "./newton/floating.ts";
export { searchNear } from "./newton/search.ts";
export * from "./proof/enclose.ts";
export * from "./proof/existence.ts";
export * from "./proof/subdivision.ts";
export * from "./proof/uniqueness.ts";
export * from "./proof/units.ts";
export * from "./system.ts";
