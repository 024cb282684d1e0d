/** Constraint propagation, interval Newton steps and bisection (docs/proofs/roots.md). */
import { defineMethod, type Enclosure, type Method } from "../../core/plugin/mod.ts";
import {
  type BoxedSystem,
  propagateAndLinearize,
  report,
  search,
  withSharedSteps,
} from "../../engines/roots/mod.ts";
import problem from "./problem.ts";

const auto: Method<BoxedSystem> = defineMethod({
  problem,
  name: "auto",
  kind: "enclosure",
  summary: "constraint propagation, Newton steps on a linear enclosure, and bisection",
  run(given, _, goal): Enclosure {
    const system = withSharedSteps(given);
    return report(system, search(system, propagateAndLinearize(system)), goal);
  },
});
export default auto;
