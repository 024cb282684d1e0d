/**
 * Newton's method in correction form. With the Schur form USUᴴ of Aᴴ − XG, the equation
 * SY + YSᴴ = −UᴴF(X)U falls into one sparse system S⊗I + I⊗B for each diagonal block B of S, solved
 * from the last block to the first. Then X + UYUᴴ is made Hermitian.
 */
import { add, type Matrix, scale } from "../../../core/linalg/dense/mod.ts";
import { hermitianPart } from "../../../core/linalg/hermitian/mod.ts";
import { adjointSchur, schur } from "../../../core/linalg/schur/mod.ts";
import { hessenbergSylvester } from "../../../core/linalg/sylvester/mod.ts";
import { defineMethod, type Method } from "../../../core/plugin/mod.ts";
import { iterate, iterationParams } from "../../../engines/classical/mod.ts";
import { equationOf, loopAdjoint, type Riccati, SINGULAR_STEP } from "../machinery/riccati.ts";
import { fromStart } from "../machinery/start.ts";
import care, { type CareInput } from "../problem.ts";

function sparseStep(riccati: Riccati, x: Matrix, f: Matrix): Matrix | string {
  const form = schur(loopAdjoint(riccati, x));
  if (!form) return "the QR iteration on the closed loop does not converge";
  const correction = hessenbergSylvester(
    { q: form.q, h: form.t },
    adjointSchur(form),
    scale(f, -1),
  );
  return correction ? hermitianPart(add(x, correction)) : SINGULAR_STEP;
}

const sparseNewton: Method<CareInput> = defineMethod({
  problem: care,
  name: "sparse-newton",
  kind: "approximation",
  summary: "Newton corrections from small sparse systems on the closed loop's Schur form",
  citation: "Mahmood 1990, 6.2",
  params: iterationParams(),
  run: (input, limits) =>
    fromStart(
      input,
      (riccati, start) =>
        iterate(equationOf(riccati), { start, step: (x, f) => sparseStep(riccati, x, f) }, limits),
    ),
});
export default sparseNewton;
