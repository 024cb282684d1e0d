/**
 * SpecDec: for any nonsingular V and diagonal D, exp(A) = V exp(D + S) V⁻¹ with
 * S = V⁻¹(AV − VD). A floating-point eigensystem makes S small, however close its eigenvalues are.
 */
import { BallMatrix } from "../../core/ball/ball_matrix.ts";
import { hadamard } from "../../core/ball/entrywise.ts";
import { subtract } from "../../core/ball/linear.ts";
import { multiply } from "../../core/ball/product.ts";
import { transpose } from "../../core/ball/shape.ts";
import { inverse } from "../../core/ball/solve.ts";
import { failed } from "../../core/plugin/outcome.ts";
import { slicesParam } from "../../core/plugin/params.ts";
import { defineMethod } from "../../core/plugin/types.ts";
import { concludeInField, eigensystem, NO_EIGENSYSTEM } from "./eigensystem.ts";
import { expNearDiagonal } from "./near_diagonal.ts";
import problem from "./problem.ts";
import { FROMMER_HASHEMI } from "./squaring.ts";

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
