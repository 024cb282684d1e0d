import { adjoint, BallMatrix, hadamard, meets, select } from "../../../core/ball/matrix/mod.ts";
import { multiply } from "../../../core/ball/product/mod.ts";
import { indices } from "../../../core/linalg/dense/mod.ts";
import type { Enclosure } from "../../../core/plugin/mod.ts";

/** The vectors must be able to be orthonormal, with Av = σu for each lone positive value. */
export function refute(a: BallMatrix, { value, extras, clusters }: Enclosure): string | undefined {
  if (!extras || !clusters) return;
  const { u, v } = extras, identity = BallMatrix.identity(value.cols);
  if (![u, v].every((x) => meets(multiply(adjoint(x), x), identity))) {
    return "the vectors are not orthonormal";
  }
  const lone = indices(value.cols).filter((k) =>
    clusters[k] !== clusters[k - 1] && clusters[k] !== clusters[k + 1] &&
    value.mid.re[k] > 2 * value.radii()[k]
  );
  const [left, right] = [multiply(a, v), hadamard(u, value)].map((x) =>
    select(x, indices(a.rows), lone)
  );
  if (!meets(left, right)) return "the vectors miss AV = UΣ";
}
