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
  encloseRoot,
  fromUnits,
  inUnits,
  isFactorable,
  type System,
  unitsOf,
} from "../../engines/systems/mod.ts";
import { withMoreDigits } from "./machinery/more_digits.ts";
import problem from "./problem.ts";

/** Where the system fails as it stands, tries once more in the units that its start suggests. */
function enclose(system: System): Enclosure | Failure {
  const first = encloseRoot(system), exponents = first.status === "failed" && unitsOf(system);
  const scaled = exponents && inUnits(system, exponents), second = scaled && encloseRoot(scaled);
  return second && second.status === "verified" ? fromUnits(second, exponents) : first;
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
