import { defineMethod, failed } from "../../core/plugin/mod.ts";
import { SINGULAR_DESCRIPTOR } from "../../engines/control/mod.ts";
import { verdictOn } from "../../engines/equations/mod.ts";
import { causeOf } from "./machinery/causes.ts";
import { withRadius } from "./machinery/radius.ts";
import { proveStabilizing, standardOf } from "./machinery/routes.ts";
import { uncertainRiccati } from "./machinery/uncertain.ts";
import problem from "./problem.ts";

export default defineMethod({
  problem,
  name: "auto",
  kind: "enclosure",
  summary: "encloses a solution and its gain, and proves it stabilizing, in O(n³)",
  scoped: true,
  run(input, _, goal) {
    const { a, b, q, r, s, e, start } = input, standard = standardOf(input);
    if (!standard) return failed(SINGULAR_DESCRIPTOR);
    const proof = verdictOn({
      coefficients: [a, b, q, r, s, ...e ? [e] : []],
      prove: ([a, b, q, r, s, e]) => proveStabilizing({ a, b, q, r, s, e, start }, goal),
      uncertain: uncertainRiccati(input, goal.digits),
      goal: "a stabilizing solution",
      cause: () => causeOf(standard),
    });
    return proof.status === "verified" ? withRadius(input, proof, goal) : proof;
  },
});
