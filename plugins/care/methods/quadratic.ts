/**
 * The reduction to a quadratic matrix equation. If G is regular and M = G⁻¹AG, then Y = XG − Aᴴ
 * solves Y² + Y(Aᴴ − M) − AᴴM − QG = 0. Newton's method solves that, with no use of symmetry. As −Yᴴ
 * is the closed loop, the solvent wanted is the one with its eigenvalues in the right half plane.
 */
import {
  add,
  adjoint,
  type Matrix,
  multiply,
  scale,
  subtract,
} from "../../../core/linalg/dense/mod.ts";
import { inverse } from "../../../core/linalg/factor/mod.ts";
import { hermitianPart } from "../../../core/linalg/hermitian/mod.ts";
import { solveSylvester } from "../../../core/linalg/sylvester/mod.ts";
import { defineMethod, type Method } from "../../../core/plugin/mod.ts";
import {
  canDivideBy,
  conclude,
  iterate,
  iterationParams,
  quadratic,
} from "../../../engines/classical/mod.ts";
import { equationOf, riccatiOf } from "../machinery/riccati.ts";
import { fromStart } from "../machinery/start.ts";
import care, { type CareInput } from "../problem.ts";

const byQuadratic: Method<CareInput> = defineMethod({
  problem: care,
  name: "quadratic",
  kind: "approximation",
  summary: "reduction to a quadratic matrix equation, which Newton's method solves; G is regular",
  citation: "Barnett, in Mahmood 1990, 1.6",
  params: iterationParams(),
  applies: (input) =>
    canDivideBy(riccatiOf(input).g) || "it divides by G, which is singular or nearly so",
  run: (input, limits) =>
    fromStart(input, (riccati, start) => {
      const { a, g, q } = riccati, ah = adjoint(a), undo = inverse(g)!;
      const m = multiply(undo, multiply(a, g)), right = subtract(ah, m);
      const constant = scale(add(multiply(ah, m), multiply(q, g)), -1);
      const step = (y: Matrix, f: Matrix): Matrix | string => {
        const d = solveSylvester(y, add(y, right), scale(f, -1));
        return d ? add(y, d) : "the Sylvester equation of a Newton step is singular";
      };
      const first = subtract(multiply(start, g), ah);
      const found = iterate(quadratic({ right, constant }), { start: first, step }, limits);
      if (found.status === "failed") return found;
      const { value, iterations, history, notes } = found;
      const x = hermitianPart(multiply(add(value, ah), undo));
      return conclude(equationOf(riccati), x, { iterations, history, notes });
    }),
});
export default byQuadratic;
