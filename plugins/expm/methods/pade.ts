/**
 * Padé: if ‖B‖₂ ≤ β, each entry of q(B) exp(B) − p(B) is at most |c| β^(2m+1) e^β in modulus, so
 * exp(B) solves a member of an interval linear system. See pade_system.ts.
 */
import { ballExp } from "../../../core/ball/elementary/mod.ts";
import { widen } from "../../../core/ball/matrix/mod.ts";
import { ball, magnitudeOf, mulUp, powUp, upperOf } from "../../../core/ball/scalar/mod.ts";
import { norm2Up, solve } from "../../../core/ball/verify/mod.ts";
import { defineMethod } from "../../../core/plugin/mod.ts";
import {
  PADE_PARAMS,
  padeSystem,
  remainderConstant,
  SINGULAR_DENOMINATOR,
} from "../machinery/pade_system.ts";
import { FROMMER_HASHEMI, scaleAndSquare } from "../machinery/squaring.ts";
import problem from "../problem.ts";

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
