/** One Schur form serves both A and Aᴴ. A Hermitian C gives an exactly Hermitian X. */
import { adjoint, isHermitian } from "../../../core/linalg/dense/mod.ts";
import { hermitianPart } from "../../../core/linalg/hermitian/mod.ts";
import { solveLyapunov } from "../../../core/linalg/sylvester/mod.ts";
import { defineMethod, type Method } from "../../../core/plugin/mod.ts";
import { judge } from "../../../engines/classical/mod.ts";
import lyapunov, { type LyapunovInput } from "../problem.ts";

const bartelsStewart: Method<LyapunovInput> = defineMethod({
  problem: lyapunov,
  name: "bartels-stewart",
  kind: "approximation",
  summary: "Schur form of A, then substitution",
  citation: "Bartels and Stewart 1972; Mahmood 1990, 1.4.3",
  run({ a, c }) {
    const x = solveLyapunov(a.mid, c.mid);
    return judge([a.mid, adjoint(a.mid), c.mid], x && isHermitian(c.mid) ? hermitianPart(x) : x);
  },
});
export default bartelsStewart;
