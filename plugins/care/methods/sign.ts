/**
 * The sign function W of the Hamiltonian matrix satisfies (W + I)[I; X] = 0, which gives X by least
 * squares. W comes from Newton's iteration with determinant scaling, run on the Hermitian matrix
 * JW, where J = [0 I; −I 0]. Newton's method on the Riccati equation then refines X.
 */
import {
  add,
  addIdentity,
  adjoint,
  allFinite,
  fromBlocks,
  type Matrix,
  multiply,
  normFrobenius,
  scale,
  squareAt,
  submatrix,
  subtract,
  zeros,
} from "../../../core/linalg/dense/mod.ts";
import {
  hamiltonian,
  logAbsDeterminant,
  lu,
  luInverse,
  qr,
  solveTriangular,
} from "../../../core/linalg/factor/mod.ts";
import { hermitianPart } from "../../../core/linalg/hermitian/mod.ts";
import {
  type Approximation,
  defineMethod,
  failed,
  type Failure,
  type Method,
  param,
} from "../../../core/plugin/mod.ts";
import { conclude, iterate, iterationParams, type Limits } from "../../../engines/classical/mod.ts";
import { equationOf, newtonStep, type Riccati, riccatiOf } from "../machinery/riccati.ts";
import { ON_AXIS } from "../machinery/subspace.ts";
import care, { type CareInput } from "../problem.ts";

/** Convergence is quadratic: after a relative step this small, the error is rounding alone. */
const CONVERGED = 1e-8;
/** After a step this small, one that is no smaller is rounding noise. */
const NEARLY = 1e-3;

/** sign·JW. */
function turn(w: Matrix, sign: number): Matrix {
  const n = w.rows / 2;
  const [top, bottom] = [0, n].map((row) => submatrix(w, { row, col: 0, rows: n, cols: 2 * n }));
  return fromBlocks([[scale(bottom, sign)], [scale(top, -sign)]]);
}

/** (W/c + cW⁻¹)/2 with |det(W/c)| = 1, kept exactly Hamiltonian; null if W is singular. */
function signStep(w: Matrix): Matrix | null {
  const factors = lu(w);
  if (!factors) return null;
  const c = Math.exp(logAbsDeterminant(factors) / w.rows);
  const next = add(scale(w, 0.5 / c), scale(luInverse(factors), 0.5 * c));
  return allFinite(next) ? turn(hermitianPart(turn(next, 1)), -1) : null;
}

/** The least-squares solution of (W + I)[I; X] = 0, made Hermitian. */
function extract(w: Matrix): Matrix {
  const n = w.rows / 2, shifted = addIdentity(w, 1);
  const columns = (m: Matrix, col: number): Matrix =>
    submatrix(m, { row: 0, col, rows: 2 * n, cols: n });
  const { q, r } = qr(columns(shifted, n));
  const right = multiply(adjoint(columns(q, 0)), scale(columns(shifted, 0), -1));
  return hermitianPart(solveTriangular(squareAt(r, [0, n]), right));
}

/** Iterates to the sign function, recording the residual of the X that each iterate gives. */
function bySign(riccati: Riccati, limit: number): { x: Matrix | string; history: number[] } {
  const { residual } = equationOf(riccati), n = riccati.a.rows;
  let w = hamiltonian(riccati), x = zeros(n, n), before = Infinity;
  const history = [normFrobenius(residual(x))];
  while (history.length <= limit) {
    const next = signStep(w);
    if (!next) return { x: `a sign iterate is singular: ${ON_AXIS}`, history };
    const change = normFrobenius(subtract(next, w)) / normFrobenius(next), found = extract(next);
    if (allFinite(found)) x = found;
    history.push(normFrobenius(residual(x)));
    if (change <= CONVERGED || (before <= NEARLY && change >= before)) {
      return {
        x: x === found ? x : "the sign function gives no X: (A, G) may not be stabilizable",
        history,
      };
    }
    [w, before] = [next, change];
  }
  return {
    x: `the sign iteration has not converged in ${limit} steps; perhaps ${ON_AXIS}`,
    history,
  };
}

function run(
  input: CareInput,
  params: Limits & { readonly refine: boolean },
): Approximation | Failure {
  const riccati = riccatiOf(input),
    { x: start, history } = bySign(riccati, params["max-iterations"]);
  const course = { iterations: history.length - 1, history };
  if (typeof start === "string") return failed(start, course);
  if (!params.refine) return conclude(equationOf(riccati), start, course);
  const step = (x: Matrix, f: Matrix): Matrix | string => newtonStep(riccati, x, f);
  const outcome = iterate(equationOf(riccati), { start, step }, params);
  const whole = [...history, ...outcome.history?.slice(1) ?? []];
  return { ...outcome, iterations: whole.length - 1, history: whole };
}

const sign: Method<CareInput> = defineMethod({
  problem: care,
  name: "sign",
  kind: "approximation",
  summary: "matrix sign function with determinant scaling, refined by Newton's method",
  citation: "Roberts 1980; Byers 1987; Mahmood 1990, 5.2.5",
  params: { ...iterationParams(), refine: param.boolean(true, "follow with Newton's method") },
  run,
});
export default sign;
