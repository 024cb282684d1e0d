/** One Lyapunov or Stein equation for each Gramian, and the square-root method for Hankel values. */
import {
  adjoint,
  diagonal,
  fromRows,
  type Matrix,
  multiply,
} from "../../../core/linalg/dense/mod.ts";
import { hermitianEigen, singularValues } from "../../../core/linalg/hermitian/mod.ts";
import { defineMethod, failed } from "../../../core/plugin/mod.ts";
import { approximateGramian } from "../../../engines/classical/mod.ts";
import { dualOf } from "../../../engines/control/mod.ts";
import problem from "../problem.ts";

/** An L with LLᴴ ≈ W. */
function factorOf(w: Matrix): Matrix | null {
  const found = hermitianEigen(w);
  return found &&
    multiply(found.vectors, diagonal(found.values.map((x) => Math.sqrt(Math.max(x, 0)))));
}

export default defineMethod({
  problem,
  name: "bartels-stewart",
  kind: "approximation",
  summary: "Schur form of E⁻¹A, then substitution; Hankel values from factors of the Gramians",
  citation: "Bartels and Stewart 1972",
  run({ system, c }) {
    const own = approximateGramian(system);
    if (!c || own.status === "failed") return own;
    const other = approximateGramian(dualOf(system, c));
    if (other.status === "failed") return other;
    const right = factorOf(own.value), left = factorOf(other.value), { e } = system;
    const values = left && right &&
      singularValues(multiply(adjoint(left), e ? multiply(e.mid, right) : right));
    return values
      ? { ...own, extras: { hankel: fromRows([values]) } }
      : failed("the Hankel singular values are not finite");
  },
});
