/**
 * SpecDec: for any nonsingular V and diagonal D, exp(A) = V exp(D + S) V⁻¹ with
 * S = V⁻¹(AV − VD). A floating-point eigensystem makes S small, however close its eigenvalues are.
 */
import { BallMatrix, hadamard, subtract, transpose } from "../../../core/ball/matrix/mod.ts";
import { multiply } from "../../../core/ball/product/mod.ts";
import { inverse } from "../../../core/ball/verify/mod.ts";
import { defineMethod, failed, slicesParam } from "../../../core/plugin/mod.ts";
import { eigensystem, NO_EIGENSYSTEM } from "../../../engines/eigen/mod.ts";
import { concludeInField } from "../machinery/eigensystem.ts";
import { expNearDiagonal } from "../machinery/near_diagonal.ts";
import { FROMMER_HASHEMI } from "../machinery/squaring.ts";
import problem from "../problem.ts";

export default defineMethod({
  problem,
  name: "spectral",
  kind: "enclosure",
  summary: "approximate eigendecomposition with a bound for the effect of its residual",
  citation: `after Miyajima (2019), as outlined by ${FROMMER_HASHEMI}, Section 3.2`,
  params: { slices: slicesParam() },
  run({ a }, precision) {
    const found = eigensystem(a.mid);
    if (!found) return failed(NO_EIGENSYSTEM);
    const d = BallMatrix.exact(found.values), v = BallMatrix.exact(found.vectors);
    const w = inverse(v, precision);
    if (!w) return failed("the eigenvectors are not proved independent: A is nearly defective");
    const residual = subtract(multiply(a, v, precision), hadamard(v, transpose(d)));
    const inner = expNearDiagonal(d, multiply(w, residual, { slices: 1 }));
    if (!inner.isFinite()) {
      return failed("the enclosure overflows: an eigenvalue or the residual is too large");
    }
    return concludeInField(a, multiply(multiply(v, inner, precision), w, precision));
  },
});
