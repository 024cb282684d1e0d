/** Damped Newton without a proof. */
import type { Approximation, Failure } from "../../core/plugin/outcome.ts";
import { param } from "../../core/plugin/params.ts";
import { defineMethod, type Method } from "../../core/plugin/types.ts";
import { dampedNewton, NEWTON_STEPS } from "./damped_newton.ts";
import problem from "./problem.ts";
import { isFactorable, type System } from "./system.ts";

const newton: Method<System> = defineMethod({
  problem,
  name: "newton",
  kind: "approximation",
  summary: "Newton's method in floating point, damped by the natural monotonicity test",
  citation: "Deuflhard, Newton Methods for Nonlinear Problems (2004)",
  params: { "max-iterations": param.integer(NEWTON_STEPS, "the most steps", { min: 1 }) },
  applies: isFactorable,
  run: (system, params): Approximation | Failure => dampedNewton(system, params["max-iterations"]),
});
export default newton;
