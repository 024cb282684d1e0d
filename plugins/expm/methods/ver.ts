/**
 * VER: if AV = VΛ with Λ block diagonal and V nonsingular, then exp(A) = V exp(Λ) V⁻¹. The columns
 * of V are proved eigenvectors, or for a cluster a proved basis of its invariant subspace.
 */
import { fromBlocks, hadamard, select, transpose } from "../../../core/ball/matrix/mod.ts";
import { multiply } from "../../../core/ball/product/mod.ts";
import { inverse } from "../../../core/ball/verify/mod.ts";
import { indices } from "../../../core/linalg/dense/mod.ts";
import { defineMethod, failed, slicesParam } from "../../../core/plugin/mod.ts";
import { diagonalBlocks, labelsOf, spectrumAt } from "../../../engines/eigen/mod.ts";
import { exponential } from "../../../engines/exponential/mod.ts";
import { concludeInField, expOfEntries } from "../machinery/eigensystem.ts";
import { FROMMER_HASHEMI } from "../machinery/squaring.ts";
import problem from "../problem.ts";

/** A block has no more digits than its basis, so its exponential stays within two doubles. */
const BLOCK_GOAL = { digits: 14, maxBits: 1 };

export default defineMethod({
  problem,
  name: "ver",
  kind: "enclosure",
  summary: "a verified eigendecomposition, with a block for each cluster",
  citation: `after Rohn's VERSOFT, as outlined by ${FROMMER_HASHEMI}, Section 3.2`,
  params: { slices: slicesParam() },
  run({ a }, precision) {
    // The vectors lose to the gaps, so their residual gets twice the extra precision of the rest.
    const spectrum = spectrumAt({ a }, { slices: 2 * precision.slices - 1 });
    if (!spectrum) {
      return failed(
        "the eigendecomposition is not proved: its basis overflows or is too ill conditioned",
      );
    }
    const v = spectrum.vectors!, w = inverse(v, precision), all = indices(a.rows);
    if (!w) return failed("the enclosed eigenvectors are not proved independent");
    const lone = spectrum.clusters.filter(({ length }) => length === 1).flat();
    const values = expOfEntries(transpose(select(spectrum.values, [0], lone)));
    const columns = [hadamard(select(v, all, lone), transpose(values))];
    const clustered = spectrum.clusters.filter(({ length }) => length > 1).flat();
    if (clustered.length > 0) {
      const basis = select(v, all, clustered), labels = labelsOf(spectrum.clusters);
      const blocks = multiply(select(w, clustered, all), multiply(a, basis, precision), precision);
      const inner = exponential(
        diagonalBlocks(blocks, Int32Array.from(clustered, (k) => labels[k])),
        BLOCK_GOAL,
      );
      if (inner.status === "failed") return failed(`in the block of a cluster, ${inner.reason}`);
      columns.push(multiply(basis, inner.value, precision));
    }
    return concludeInField(
      a,
      multiply(fromBlocks([columns]), select(w, [...lone, ...clustered], all), precision),
    );
  },
});
