/**
 * Padé: if ‖B‖₂ ≤ β, each entry of q(B) exp(B) − p(B) is at most |c| β^(2m+1) e^β in modulus, so
 * exp(B) solves a member of an interval linear system. See pade_system.ts.
 */
import { ballExp } from "../../core/ball/elementary.ts";
import { mulUp, powUp } from "../../core/ball/rounding.ts";
import { ball, magnitudeOf, upperOf } from "../../core/ball/scalar.ts";
import { widen } from "../../core/ball/sets.ts";
import { solve } from "../../core/ball/solve.ts";
import { norm2Up } from "../../core/ball/spectrum.ts";
import { defineMethod } from "../../core/plugin/types.ts";
import { PADE_PARAMS, padeSystem, remainderConstant, SINGULAR_DENOMINATOR } from "./pade_system.ts";
import problem from "./problem.ts";
import { FROMMER_HASHEMI, scaleAndSquare } from "./squaring.ts";

function remainder(m: number, beta: number): number {
  const leading = mulUp(magnitudeOf(remainderConstant(m)), powUp(beta, 2 * m + 1));
  return mulUp(leading, upperOf(ballExp(ball(beta))));
}

export default defineMethod({
  problem,
  name: "pade",
  kind: "enclosure",
  summary: "Padé approximant with a normwise remainder, with scaling and squaring",
  citation: `${FROMMER_HASHEMI}, Algorithm 3.2`,
  params: PADE_PARAMS,
  run({ a }, params) {
    const { degree, norm, slices } = params;
    return scaleAndSquare(a, { bound: norm2Up(a), norm, slices }, (b, beta) => {
      const { p, q } = padeSystem(b, params);
      return solve(q, widen(p, remainder(degree, beta)), { slices }) ?? SINGULAR_DENOMINATOR;
    });
  },
});
