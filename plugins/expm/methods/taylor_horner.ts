/** TayH: the Taylor polynomial by Horner's rule, scaled and bounded in the ∞-norm. */
import { normInfUp } from "../../../core/ball/matrix/mod.ts";
import { defineMethod } from "../../../core/plugin/mod.ts";
import { FROMMER_HASHEMI, scaleAndSquare } from "../machinery/squaring.ts";
import { taylor, TAYLOR_PARAMS } from "../machinery/taylor.ts";
import problem from "../problem.ts";

export default defineMethod({
  problem,
  name: "taylor-horner",
  kind: "enclosure",
  summary: "Taylor polynomial by Horner's rule, with scaling and squaring",
  citation: `Goldsztejn and Neumaier (2014); ${FROMMER_HASHEMI}, Algorithm 3.1`,
  params: TAYLOR_PARAMS,
  run({ a }, { degree, norm, slices }) {
    const horner = taylor({ degree, block: 1, slices });
    return scaleAndSquare(a, { bound: normInfUp(a), norm, slices }, horner);
  },
});
