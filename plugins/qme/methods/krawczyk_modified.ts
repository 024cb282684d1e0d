/**
 * Algorithms 3 and 4 of Hashemi and Dehghan. With X̃V ≈ V·diag(λ), W(X̃ + A⁻¹B) ≈ diag(μ)·W and
 * Dᵢⱼ = μᵢ + λⱼ, the preconditioner is R: E ↦ W⁻¹((W·A⁻¹E·V) ./ D)V⁻¹. For Y = WZV,
 *
 *     (I − R·F′(X))Z = W⁻¹(((diag(μ) − T)Y + Y(diag(λ) − S)) ./ D)V⁻¹,
 *
 * where S = V⁻¹XV and T = W(X + A⁻¹B)W⁻¹. This holds for any nonsingular V and W, and costs O(n³).
 */
import {
  add,
  BallMatrix,
  diagonalMatrix,
  hadamard,
  negate,
  outerSum,
  reciprocal,
  subtract,
} from "../../../core/ball/matrix/mod.ts";
import { multiply, type Precision } from "../../../core/ball/product/mod.ts";
import { inverse } from "../../../core/ball/verify/mod.ts";
import { adjoint, conjugate } from "../../../core/linalg/dense/mod.ts";
import { eigen } from "../../../core/linalg/schur/mod.ts";
import { defineMethod, type Method } from "../../../core/plugin/mod.ts";
import { residualOf } from "../machinery/equation.ts";
import {
  CITATION,
  KRAWCZYK_PARAMS,
  type KrawczykOperator,
  proveByKrawczyk,
} from "../machinery/krawczyk_search.ts";
import qme, { type QmeInput } from "../problem.ts";

function operatorAt(
  input: QmeInput,
  x: BallMatrix,
  precision: Precision,
): KrawczykOperator | string {
  const product = (...factors: BallMatrix[]): BallMatrix =>
    factors.reduce((p, q) => multiply(p, q, precision));
  const aInverse = inverse(input.a, precision);
  if (!aInverse) return "A is not proved nonsingular at this precision";
  const ratio = product(aInverse, input.b);
  const right = eigen(x.mid), left = eigen(adjoint(add(x, ratio).mid));
  if (!right || !left) return "the eigenvalue iteration does not converge";
  const [v, lambda, w, mu] = [
    right.vectors,
    right.values,
    adjoint(left.vectors),
    conjugate(left.values),
  ]
    .map(BallMatrix.exact);
  const vInverse = inverse(v, precision), wInverse = inverse(w, precision);
  if (!vInverse || !wInverse) return "X or X + A⁻¹B is defective, or nearly so; try auto";
  const weights = reciprocal(outerSum(mu, lambda));
  const back = (p: BallMatrix): BallMatrix => product(wInverse, hadamard(p, weights), vInverse);
  return {
    l: negate(back(product(w, product(aInverse, residualOf(input, x, precision)), v))),
    u(z): BallMatrix {
      const y = product(w, z, v), box = add(x, z);
      const s = subtract(diagonalMatrix(lambda), product(vInverse, box, v));
      const t = subtract(diagonalMatrix(mu), product(w, add(box, ratio), wInverse));
      return back(add(product(t, y), product(y, s)));
    },
  };
}

const krawczykModified: Method<QmeInput> = defineMethod({
  problem: qme,
  name: "krawczyk-modified",
  kind: "enclosure",
  summary: "the Krawczyk operator in eigenvector bases: O(n³), for nonsingular A",
  citation: `${CITATION}, Algorithm 4`,
  params: KRAWCZYK_PARAMS,
  applies: ({ a }) => inverse(a) !== null || "A is singular, or too nearly so",
  run: (input, { slices, inflations }) =>
    proveByKrawczyk(input, inflations, (x) => operatorAt(input, x, { slices })),
});
export default krawczykModified;
