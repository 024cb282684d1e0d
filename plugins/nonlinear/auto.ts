/**
 * Damped Newton, refinement with residuals in extended precision, and the interval Newton test
 * (docs/proofs/nonlinear.md). A band Jacobian is never inverted unless both band proofs fail.
 */
import { toDouble } from "../../core/ball/matrix/mod.ts";
import {
  defineMethod,
  type Enclosure,
  type Failure,
  type Method,
  normwiseDigits,
} from "../../core/plugin/mod.ts";
import {
  encloseRoot,
  fromUnits,
  inUnits,
  isFactorable,
  type System,
  unitsOf,
} from "../../engines/systems/mod.ts";
import problem from "./problem.ts";

function limitOf(system: System, digits: number): string {
  if (system.parameters.length > 0) return "the width of the parameters";
  if (digits >= 15.9) return "the 53 bits of a double";
  return "the 32 digits of the residual: the root is ill-conditioned, or too close to 0";
}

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
    if (proof.status === "failed") return proof;
    const digits = normwiseDigits(toDouble(proof.value));
    if (digits >= goal.digits) return proof;
    const limit = `The digits are limited by ${limitOf(system, digits)}.`;
    return { ...proof, notes: [...proof.notes ?? [], limit] };
  },
});
export default auto;
