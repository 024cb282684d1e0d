/**
 * Damped Newton, refinement with residuals in extended precision, and the interval Newton test
 * (docs/proofs/nonlinear.md). A band Jacobian is never inverted unless both band proofs fail.
 */
import {
  defineMethod,
  type Enclosure,
  type Failure,
  lacking,
  type Method,
} from "../../core/plugin/mod.ts";
import {
  encloseNear,
  encloseRoot,
  fromUnits,
  inUnits,
  isFactorable,
  type System,
  unitsOf,
} from "../../engines/systems/mod.ts";
import { withMoreDigits } from "./machinery/more_digits.ts";
import problem from "./problem.ts";

/** A start of extreme sizes gets a try in its own units before the long search, which has one scale. */
function enclose(system: System): Enclosure | Failure {
  const exponents = unitsOf(system), scaled = exponents && inUnits(system, exponents);
  if (!scaled) return encloseRoot(system);
  const near = encloseNear(system);
  if (near.status === "verified") return near;
  const second = encloseRoot(scaled);
  return second.status === "verified" ? fromUnits(second, exponents) : encloseRoot(system);
}

const auto: Method<System> = defineMethod({
  problem,
  name: "auto",
  kind: "enclosure",
  summary: "Newton's method, an accurate residual, and a band or dense interval Newton test",
  applies: isFactorable,
  run(system, _, goal): Enclosure | Failure {
    const proof = enclose(system);
    if (system.parameters.length === 0) return withMoreDigits(system, proof, goal);
    if (proof.status === "failed" || lacking(proof, goal) === 0) return proof;
    const limit =
      "The digits are limited by the width of the parameters, whose ends are rounded to doubles.";
    return { ...proof, notes: [...proof.notes ?? [], limit] };
  },
});
export default auto;
