/**
 * The series Ψ = I + A/2! + A²/3! + … gives exp(A) = I + AΨ and b = ΨB for a short step. Two steps
 * in a row have the matrices exp(A)² and (I + exp(A))b.
 */
import {
  add,
  addIdentity,
  allFinite,
  identity,
  multiply,
  norm1,
  scale,
} from "../../../core/linalg/dense/mod.ts";
import { approximate, defineMethod, failed } from "../../../core/plugin/mod.ts";
import problem from "../problem.ts";

/** For ‖A‖ ≤ 1 the first term that is left out is below 1/19!, which is less than rounding error. */
const TERMS = 18;

export default defineMethod({
  problem,
  name: "series",
  kind: "approximation",
  summary: "Taylor series for a fraction of the sampling time, which is then doubled",
  run(input) {
    const doublings = Math.max(0, Math.ceil(Math.log2(norm1(input.a.mid))));
    if (!(doublings < Infinity)) return failed("the norm of the matrix overflows binary64");
    const step = 2 ** -doublings, short = scale(input.a.mid, step);
    let psi = identity(short.rows);
    for (let k = TERMS; k > 1; k--) psi = addIdentity(scale(multiply(short, psi), 1 / k), 1);
    let a = addIdentity(multiply(short, psi), 1), b = multiply(psi, scale(input.b.mid, step));
    for (let k = 0; k < doublings; k++) [a, b] = [multiply(a, a), add(b, multiply(a, b))];
    return allFinite(a) && allFinite(b)
      ? approximate(a, { extras: { b } })
      : failed("the result overflows binary64");
  },
});
