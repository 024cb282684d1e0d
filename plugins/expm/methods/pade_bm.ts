/**
 * PadéBM: the remainder c B^(2m+1) G of pade_system.ts is enclosed as a matrix. Under its weight, t
 * has the mean 1/2 and each higher power at most μ = (m + 2)/(4m + 6), so if ‖B‖₂ ≤ β, each entry of
 * G − I − B/2 is at most μ (e^β − 1 − β) in modulus.
 */
import { add, addIdentity, type BallMatrix, scale, widen } from "../../../core/ball/matrix/mod.ts";
import { multiply, square } from "../../../core/ball/product/mod.ts";
import { divUp, mulUp } from "../../../core/ball/scalar/mod.ts";
import { norm2Up, solve } from "../../../core/ball/verify/mod.ts";
import { defineMethod } from "../../../core/plugin/mod.ts";
import {
  PADE_PARAMS,
  padeSystem,
  remainderConstant,
  SINGULAR_DENOMINATOR,
} from "../machinery/pade_system.ts";
import { FROMMER_HASHEMI, scaleAndSquare } from "../machinery/squaring.ts";
import { taylorTail } from "../machinery/taylor.ts";
import problem from "../problem.ts";

/** G is known to a few digits only, so the remainder needs no more than plain double. */
const ROUGH = { slices: 1 };

/** B^(2m+1), from the highest even power of B up to degree m. */
function oddPower(b: BallMatrix, m: number, top: BallMatrix | undefined): BallMatrix {
  const half = !top ? b : m % 2 ? multiply(b, top, ROUGH) : top;
  return multiply(b, square(half, ROUGH), ROUGH);
}

export default defineMethod({
  problem,
  name: "pade-bm",
  kind: "enclosure",
  summary: "Padé approximant with its remainder enclosed as a matrix, with scaling and squaring",
  citation: `after Bochev and Markov (1989), as outlined by ${FROMMER_HASHEMI}`,
  params: PADE_PARAMS,
  run({ a }, params) {
    const { degree: m, norm, slices } = params;
    return scaleAndSquare(a, { bound: norm2Up(a), norm, slices }, (b, beta) => {
      const { p, q, evenPowers } = padeSystem(b, params);
      const spread = mulUp(divUp(m + 2, 4 * m + 6), taylorTail(1, beta));
      const mean = widen(addIdentity(scale(b, 0.5), 1), spread);
      const integral = multiply(oddPower(b, m, evenPowers.at(-1)), mean, ROUGH);
      const remainder = scale(integral, remainderConstant(m));
      return solve(q, add(p, remainder), { slices }) ?? SINGULAR_DENOMINATOR;
    });
  },
});
