/** Kleinman's iteration: with T = Aᴴ − XG, the next iterate solves TY + YTᴴ = −Q − XGXᴴ. */
import { add, adjoint, type Matrix, multiply, scale } from "../../../core/linalg/dense/mod.ts";
import { hermitianPart } from "../../../core/linalg/hermitian/mod.ts";
import { solveLyapunov } from "../../../core/linalg/sylvester/mod.ts";
import { defineMethod, type Method } from "../../../core/plugin/mod.ts";
import { iterate, iterationParams } from "../../../engines/classical/mod.ts";
import { equationOf, loopAdjoint, type Riccati, SINGULAR_STEP } from "../machinery/riccati.ts";
import { fromStart } from "../machinery/start.ts";
import care, { type CareInput } from "../problem.ts";

function kleinmanStep(riccati: Riccati, x: Matrix): Matrix | string {
  const cost = add(riccati.q, multiply(multiply(x, riccati.g), adjoint(x)));
  const next = solveLyapunov(loopAdjoint(riccati, x), scale(cost, -1));
  return next ? hermitianPart(next) : SINGULAR_STEP;
}

const newton: Method<CareInput> = defineMethod({
  problem: care,
  name: "newton",
  kind: "approximation",
  summary: "Kleinman's iteration, one Lyapunov equation a step, from a stabilizing start",
  citation: "Kleinman 1968; Mahmood 1990, 5.2.4",
  params: iterationParams(),
  run: (input, limits) =>
    fromStart(
      input,
      (riccati, start) =>
        iterate(equationOf(riccati), { start, step: (x) => kleinmanStep(riccati, x) }, limits),
    ),
});
export default newton;
