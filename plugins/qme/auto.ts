import {
  defineMethod,
  type Enclosure,
  failed,
  type Failure,
  type Method,
} from "../../core/plugin/mod.ts";
import {
  type Approximations,
  attempts,
  noted,
  otherCause,
  search,
} from "../../engines/equations/mod.ts";
import { minimalSolvents, nearbySolvents, otherSolvents } from "./machinery/approximation.ts";
import { QUADRATIC } from "./machinery/equation.ts";
import qme, { type QmeInput } from "./problem.ts";

function enclose(input: QmeInput, digits: number): Enclosure | Failure {
  const coefficients = QUADRATIC.coefficients(input);
  const from = (approximations: Approximations<QmeInput>, insist = false): Enclosure | null =>
    search(attempts(QUADRATIC, input, approximations), { digits, coefficients, insist });
  const near = input.start && from(nearbySolvents);
  if (near) {
    const kind = near.claims.includes("minimal") ? "the minimal one" : "not proved minimal";
    return noted(near, `This is the solvent reached from the start; it is ${kind}.`);
  }
  const other = from(minimalSolvents, true) ?? from(otherSolvents);
  if (!other) {
    return failed(
      "could not prove a solvent: there may be none, or none that is isolated, as when a multiple " +
        `latent root must be split; try --start. Otherwise ${otherCause(coefficients)}`,
    );
  }
  const told = other.claims.includes("minimal") ? other : noted(
    other,
    "No minimal solvent could be proved, and there may be none: this is some solvent.",
  );
  return input.start
    ? noted(told, "No solvent was proved near the start: it was set aside.")
    : told;
}

const auto: Method<QmeInput> = defineMethod({
  problem: qme,
  name: "auto",
  kind: "enclosure",
  summary: "encloses the solvent near the start, else the minimal one, else any, in O(n³)",
  run: (input, _, { digits }) => enclose(input, digits),
});
export default auto;
