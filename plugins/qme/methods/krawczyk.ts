/**
 * The standard Krawczyk operator on the n² entries of X (Hashemi and Dehghan, section 3):
 *
 *     K = −R·F(X̃) + (I − R·J(X̃ + Z))Z,   J(X) = the matrix of E ↦ AEX + (AX + B)E,
 *
 * where R ≈ J(X̃)⁻¹. The printed (3.5) evaluates J at the midpoint only, which proves nothing.
 */
import { add, addIdentity, BallMatrix, gather, negate } from "../../../core/ball/matrix/mod.ts";
import { multiply, type Precision } from "../../../core/ball/product/mod.ts";
import { sandwichMatrix } from "../../../core/ball/verify/mod.ts";
import { inverse } from "../../../core/linalg/factor/mod.ts";
import { defineMethod, type Method } from "../../../core/plugin/mod.ts";
import { residualOf } from "../machinery/equation.ts";
import {
  CITATION,
  KRAWCZYK_PARAMS,
  type KrawczykOperator,
  proveByKrawczyk,
} from "../machinery/krawczyk_search.ts";
import qme, { type QmeInput } from "../problem.ts";

/** At this order the method multiplies matrices of order 2500. */
const MAX_ORDER = 50;
/** Rounding errors of the large products are multiplied by Z, so plain doubles do. */
const PLAIN = { slices: 1 };

function operatorAt(
  input: QmeInput,
  x: BallMatrix,
  precision: Precision,
): KrawczykOperator | string {
  const { a, b } = input, n = x.rows;
  const jacobian = (at: BallMatrix): BallMatrix =>
    add(sandwichMatrix(a, at), sandwichMatrix(add(multiply(a, at), b), BallMatrix.identity(n)));
  const apply = (matrix: BallMatrix, e: BallMatrix): BallMatrix => {
    const image = multiply(matrix, gather(e, { rows: n * n, cols: 1 }, (i) => i), PLAIN);
    return negate(gather(image, x, (i, j) => i * n + j));
  };
  const approximate = inverse(jacobian(x).mid);
  if (!approximate) return "the derivative at the approximate solvent is singular";
  const r = BallMatrix.exact(approximate);
  return {
    l: apply(r, residualOf(input, x, precision)),
    u: (z) => apply(addIdentity(multiply(r, jacobian(add(x, z)), PLAIN), -1), z),
  };
}

const krawczyk: Method<QmeInput> = defineMethod({
  problem: qme,
  name: "krawczyk",
  kind: "enclosure",
  summary: `the standard Krawczyk operator: O(n⁶), for n ≤ ${MAX_ORDER}`,
  citation: `${CITATION}, (3.5)`,
  params: KRAWCZYK_PARAMS,
  applies: ({ a }) => a.rows <= MAX_ORDER || `it costs O(n⁶) and is limited to n ≤ ${MAX_ORDER}`,
  run: (input, { slices, inflations }) =>
    proveByKrawczyk(input, inflations, (x) => operatorAt(input, x, { slices })),
});
export default krawczyk;
