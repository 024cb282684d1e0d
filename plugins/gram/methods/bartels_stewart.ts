/** One Lyapunov or Stein equation for each Gramian, and the square-root method for Hankel values. */
import {
  adjoint,
  diagonal,
  fromRows,
  type Matrix,
  multiply,
  scale,
} from "../../../core/linalg/dense/mod.ts";
import { solve } from "../../../core/linalg/factor/mod.ts";
import {
  hermitianEigen,
  hermitianPart,
  singularValues,
} from "../../../core/linalg/hermitian/mod.ts";
import { solveLyapunov } from "../../../core/linalg/sylvester/mod.ts";
import {
  type Approximation,
  defineMethod,
  failed,
  type Failure,
} from "../../../core/plugin/mod.ts";
import { approximateStein, judge } from "../../../engines/classical/mod.ts";
import { type Driven, dualOf, SINGULAR_DESCRIPTOR } from "../../../engines/control/mod.ts";
import { spectrumOf, spoken } from "../../../engines/equations/mod.ts";
import problem from "../problem.ts";

function gramian({ e, discrete, ...system }: Driven): Approximation | Failure {
  const [a, b] = [system.a, system.b].map(({ mid }) => e ? solve(e.mid, mid) : mid);
  if (!a || !b) return failed(SINGULAR_DESCRIPTOR);
  const mode = spectrumOf(a).find(({ re, im }) => !(discrete ? Math.hypot(re, im) < 1 : re < 0));
  if (mode) return failed(`the system is not stable: it has a mode at ${spoken(mode)}`);
  const c = hermitianPart(multiply(b, adjoint(b)));
  if (discrete) return approximateStein(a, c);
  const right = scale(c, -1), w = solveLyapunov(a, right);
  return judge([a, adjoint(a), right], w && hermitianPart(w));
}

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
    const own = gramian(system);
    if (!c || own.status === "failed") return own;
    const other = gramian(dualOf(system, c));
    if (other.status === "failed") return other;
    const right = factorOf(own.value), left = factorOf(other.value), { e } = system;
    const values = left && right &&
      singularValues(multiply(adjoint(left), e ? multiply(e.mid, right) : right));
    return values
      ? { ...own, extras: { hankel: fromRows([values]) } }
      : failed("the Hankel singular values are not finite");
  },
});
