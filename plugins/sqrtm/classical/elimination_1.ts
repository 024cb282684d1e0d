/** Elimination 1: the iterated elimination method for the quadratic with P = 0 and Q = −A. */
import { scale } from "../../../core/linalg/arithmetic.ts";
import { defineMethod } from "../../../core/plugin/types.ts";
import { charpolyParam } from "../../charpoly/classical.ts";
import { canIterate, iterateElimination } from "../../classical/elimination.ts";
import { iterationParams } from "../../classical/iteration.ts";
import sqrtm from "../problem.ts";
import { equationOf, firstCoefficients } from "./floating.ts";

export default defineMethod({
  problem: sqrtm,
  name: "elimination-1",
  kind: "approximation",
  summary:
    "alternates the elimination step with the characteristic polynomial; linear, O(n⁴) a step",
  citation: "Mahmood 1990, 4.5",
  params: { charpoly: charpolyParam(), ...iterationParams(1000) },
  applies: ({ a }) => canIterate(a.rows),
  run(input, params) {
    const monic = { q: scale(input.a.mid, -1) }, first = firstCoefficients(input);
    return iterateElimination(equationOf(input), { monic, first }, params);
  },
});
