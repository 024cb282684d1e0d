/**
 * Approximate diagonalization: exp(A) = V exp(V⁻¹AV) V⁻¹ for any nonsingular V. With V from a
 * floating-point block diagonalization, the inner matrix is nearly diagonal and its squarings wrap
 * little. The price is the condition of V.
 */
import { BallMatrix } from "../../../core/ball/matrix/mod.ts";
import { multiply } from "../../../core/ball/product/mod.ts";
import { inverse } from "../../../core/ball/verify/mod.ts";
import { isHermitian } from "../../../core/linalg/dense/mod.ts";
import { hermitianEigen } from "../../../core/linalg/hermitian/mod.ts";
import { blockDiagonalize } from "../../../core/linalg/schur/mod.ts";
import { failed, type Method, type Param, param, type Params } from "../../../core/plugin/mod.ts";
import { conclude, FROMMER_HASHEMI } from "../machinery/squaring.ts";
import type { ExpmInput } from "../problem.ts";

type Verified<P extends Params> = Method<ExpmInput, P, "enclosure">;

/** The `-ad` variant of a method. Its `run` must be sound even where its `applies` would object. */
export function diagonalized<P extends Params & { slices: Param<number> }>(
  inner: Verified<P>,
): Verified<P & { coupling: Param<number> }> {
  const summary = "the largest entry of a step that splits off a block; less gives a better basis";
  return {
    ...inner,
    name: `${inner.name}-ad`,
    summary: `${inner.name} after approximate diagonalization`,
    citation: `${FROMMER_HASHEMI}, Section 4`,
    params: { ...inner.params!, coupling: param.number(100, summary, { min: 0 }) },
    run({ a }, params, goal) {
      const precision = { slices: params.slices };
      const basis = isHermitian(a.mid)
        ? hermitianEigen(a.mid)
        : blockDiagonalize(a.mid, { bound: params.coupling, complex: a.isComplex });
      if (!basis) return failed("the floating-point diagonalization broke down");
      const v = BallMatrix.exact(basis.vectors), w = inverse(v, precision);
      if (!w) return failed("the diagonalizing basis is not proved nonsingular");
      const d = multiply(w, multiply(a, v, precision), precision);
      if (!d.isFinite()) return failed("the transformed matrix overflows binary64");
      const outcome = inner.run({ a: d }, params, goal);
      if (outcome.status === "failed") return outcome;
      return conclude(a, multiply(multiply(v, outcome.value, precision), w, precision));
    },
  };
}
