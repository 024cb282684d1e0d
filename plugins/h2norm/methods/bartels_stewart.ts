import {
  adjoint,
  fromRows,
  maxAbs,
  multiply,
  normFrobenius,
  trace,
} from "../../../core/linalg/dense/mod.ts";
import { approximate, defineMethod, failed } from "../../../core/plugin/mod.ts";
import { approximateGramian } from "../../../engines/classical/mod.ts";
import problem, { DIRECT_TERM } from "../problem.ts";

export default defineMethod({
  problem,
  name: "bartels-stewart",
  kind: "approximation",
  summary: "the trace of the Gramian from a Schur form, unverified",
  citation: "Bartels and Stewart 1972",
  run(model) {
    const c = model.c.mid, d = model.d.mid;
    if (!model.discrete && maxAbs(d) > 0) return failed(DIRECT_TERM);
    const gramian = approximateGramian(model);
    if (gramian.status === "failed") return gramian;
    const power = trace(multiply(multiply(c, gramian.value), adjoint(c))).re;
    return approximate(fromRows([[Math.hypot(Math.sqrt(Math.max(power, 0)), normFrobenius(d))]]));
  },
});
