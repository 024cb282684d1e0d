import type { BallMatrix } from "../../core/ball/matrix/mod.ts";
import { defineMethod, type Method } from "../../core/plugin/mod.ts";
import { verdictOn } from "../../engines/equations/mod.ts";
import { causeOf } from "./machinery/causes.ts";
import { RICCATI } from "./machinery/equation.ts";
import { reachOf, withGeneral } from "./machinery/prepare.ts";
import { proveStabilizing } from "./machinery/routes.ts";
import { uncertainRiccati } from "./machinery/uncertain.ts";
import care, { type CareInput } from "./problem.ts";

/** The matrices as they were given: A, then G or else B and R, then Q, S and E. */
function coefficientsOf(input: CareInput): BallMatrix[] {
  const { s, e } = input.general ?? {},
    first = RICCATI.coefficients({ ...input, ...input.general });
  return [...first, s, e].filter((x) => x !== undefined);
}

/** The input with other coefficients, in that order. */
function withCoefficients(input: CareInput, coefficients: readonly BallMatrix[]): CareInput {
  const rest = [...coefficients],
    e = input.general?.e && rest.pop(),
    s = input.general?.s && rest.pop();
  const q = rest.pop()!, [a, b, r] = rest;
  const reach = r
    ? { b, r, g: b === input.b && r === input.r ? input.g : reachOf(b, r) }
    : { g: b };
  return withGeneral({ ...input, ...reach, a, q }, { a, q, s, e });
}

const auto: Method<CareInput> = defineMethod({
  problem: care,
  name: "auto",
  kind: "enclosure",
  summary: "encloses a solution and proves it stabilizing, in O(n³); with B also the gain",
  scoped: true,
  run: (input, _, goal) =>
    verdictOn({
      coefficients: coefficientsOf(input),
      prove: (coefficients) => proveStabilizing(withCoefficients(input, coefficients), goal),
      uncertain: uncertainRiccati(input, goal.digits),
      goal: "a stabilizing solution",
      cause: () => causeOf(input),
    }),
});
export default auto;
