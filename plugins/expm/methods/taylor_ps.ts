/** TayPS: the Taylor polynomial in about 2√d products, scaled and bounded in the 2-norm. */
import { norm2Up } from "../../../core/ball/verify/mod.ts";
import { defineMethod } from "../../../core/plugin/mod.ts";
import { FROMMER_HASHEMI, scaleAndSquare } from "../machinery/squaring.ts";
import { taylor, TAYLOR_PARAMS } from "../machinery/taylor.ts";
import problem from "../problem.ts";

export default defineMethod({
  problem,
  name: "taylor-ps",
  kind: "enclosure",
  summary: "Taylor polynomial by Paterson and Stockmeyer's scheme, with scaling and squaring",
  citation: `${FROMMER_HASHEMI}, Algorithm 3.1 with (3.6)`,
  params: TAYLOR_PARAMS,
  run({ a }, { degree, norm, slices }) {
    const blocked = taylor({ degree, block: Math.ceil(Math.sqrt(degree)), slices });
    return scaleAndSquare(a, { bound: norm2Up(a), norm, slices }, blocked);
  },
});
