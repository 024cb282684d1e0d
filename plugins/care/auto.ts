import type { BallMatrix } from "../../core/ball/matrix/mod.ts";
import { defineMethod, type Method } from "../../core/plugin/mod.ts";
import { verdictOn } from "../../engines/equations/mod.ts";
import { causeOf } from "./machinery/causes.ts";
import { RICCATI } from "./machinery/equation.ts";
import { reachOf } from "./machinery/prepare.ts";
import { proveStabilizing } from "./machinery/routes.ts";
import { uncertainRiccati } from "./machinery/uncertain.ts";
import care, { type CareInput } from "./problem.ts";

/** The input with other coefficients, in the order of `RICCATI.coefficients`. */
function withCoefficients(input: CareInput, coefficients: readonly BallMatrix[]): CareInput {
  const [a, ...rest] = coefficients, q = rest.pop()!, [b, r] = rest;
  if (!r) return { ...input, a, g: b, q };
  return { ...input, a, q, b, r, g: b === input.b && r === input.r ? input.g : reachOf(b, r) };
}

const auto: Method<CareInput> = defineMethod({
  problem: care,
  name: "auto",
  kind: "enclosure",
  summary: "encloses a solution and proves it stabilizing, in O(n³); with B also the gain R⁻¹BᴴX",
  scoped: true,
  run: (input, _, goal) =>
    verdictOn({
      coefficients: RICCATI.coefficients(input),
      prove: (coefficients) => proveStabilizing(withCoefficients(input, coefficients), goal),
      uncertain: uncertainRiccati(input, goal.digits),
      goal: "a stabilizing solution",
      cause: () => causeOf(input),
    }),
});
export default auto;
