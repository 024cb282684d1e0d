/** Nonlinear systems: formulas, Newton's method and proofs (docs/proofs/nonlinear.md). */
export * from "./formula/definition.ts";
export * from "./formula/equation_file.ts";
export * from "./formula/json_system.ts";
export * from "./newton/damped_newton.ts";
export { residualAt } from "./newton/floating.ts";
export * from "./proof/enclose.ts";
export * from "./proof/units.ts";
export * from "./system.ts";
