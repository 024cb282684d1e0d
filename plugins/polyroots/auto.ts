/** The roots are the eigenvalues of the companion matrix: see docs/proofs/eigen.md. */
import { select } from "../../core/ball/matrix/mod.ts";
import { defineMethod, failed } from "../../core/plugin/mod.ts";
import { enclosureOf, excludesZero, proveFromSpectrum } from "../../engines/eigen/mod.ts";
import { lengthen, longPrecision } from "../../core/ball/long/mod.ts";
import { companion } from "./machinery/companion.ts";
import problem from "./problem.ts";

/** log₂ of the least normal double. A root that is zero is found exactly, so all others get digits. */
const FLOOR = -1022;

export default defineMethod({
  problem,
  name: "auto",
  kind: "enclosure",
  summary: "the proved eigenvalues of a scaled companion matrix",
  run({ p }, _, goal) {
    if (!excludesZero(lengthen(select(p, [0], [0]), longPrecision(0)))) {
      return failed("the leading coefficient may be zero, so the roots have no bound");
    }
    const a = companion(p);
    if (!a.isFinite()) return failed("a root is too large for binary64, or nearly so");
    return proveFromSpectrum({ a }, goal, { floor: FLOOR, conclude: enclosureOf });
  },
});
