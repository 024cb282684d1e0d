/** Damped Newton without a proof. */
import {
  type Approximation,
  defineMethod,
  type Failure,
  type Method,
  param,
} from "../../../core/plugin/mod.ts";
import {
  dampedNewton,
  isFactorable,
  NEWTON_STEPS,
  type System,
} from "../../../engines/systems/mod.ts";
import problem from "../problem.ts";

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
