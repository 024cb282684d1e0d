/** Elimination 1: the iterated elimination method for the quadratic with P = 0 and Q = −A. */
import { scale } from "../../../core/linalg/dense/mod.ts";
import { defineMethod } from "../../../core/plugin/mod.ts";
import { canIterate, iterateElimination, iterationParams } from "../../../engines/classical/mod.ts";
import { charpolyParam } from "../../../engines/coefficients/mod.ts";
import { equationOf, firstCoefficients } from "../machinery/floating.ts";
import sqrtm from "../problem.ts";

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
