/** The Schur methods: if A = QTQᴴ and U² = T with U (quasi-)triangular, the root is QUQᴴ. */
import { adjoint, entryAt, multiply, realPart } from "../../../core/linalg/dense/mod.ts";
import {
  complexSchur,
  schur,
  schurEigenvalues,
  type SchurForm,
} from "../../../core/linalg/schur/mod.ts";
import { sqrtTriangular } from "../../../core/linalg/sylvester/mod.ts";
import {
  type Approximation,
  defineMethod,
  failed,
  type Failure,
} from "../../../core/plugin/mod.ts";
import { conclude } from "../../../engines/classical/mod.ts";
import { equationOf, isNegative, NO_PRINCIPAL_ROOT, NO_SCHUR_FORM } from "../machinery/floating.ts";
import sqrtm, { type SqrtmInput } from "../problem.ts";

function fromSchurForm(input: SqrtmInput, form: SchurForm | null): Approximation | Failure {
  if (!form) return failed(NO_SCHUR_FORM);
  const values = schurEigenvalues(form.t);
  if (values.re.some((_, i) => isNegative(entryAt(values, i)))) return failed(NO_PRINCIPAL_ROOT);
  const u = sqrtTriangular(form.t);
  if (!u) {
    return failed("the recurrence divides by zero or overflows: 0 may be a multiple eigenvalue");
  }
  const x = multiply(multiply(form.q, u), adjoint(form.q));
  return conclude(equationOf(input), input.a.isComplex ? x : realPart(x));
}

/** In complex arithmetic. */
export const schurComplex = defineMethod({
  problem: sqrtm,
  name: "schur",
  kind: "approximation",
  summary: "the root of the triangular factor of the complex Schur form",
  citation: "Björck and Hammarling, in Mahmood 1990, 5.4.3",
  run: (input) => fromSchurForm(input, complexSchur(input.a.mid)),
});

/** In real arithmetic, with 2×2 blocks. */
export const schurReal = defineMethod({
  problem: sqrtm,
  name: "schur-real",
  kind: "approximation",
  summary: "the root of the quasi-triangular factor of the real Schur form",
  citation: "Higham, in Mahmood 1990, 5.4.3",
  applies: ({ a }) => !a.isComplex || "A is complex and has no real Schur form; use schur",
  run: (input) => fromSchurForm(input, schur(input.a.mid)),
});
