import { transpose } from "../../../core/linalg/dense/mod.ts";
import { solve } from "../../../core/linalg/factor/mod.ts";
import { approximate, defineMethod, failed } from "../../../core/plugin/mod.ts";
import { eigensystem, NO_EIGENSYSTEM } from "../../../engines/eigen/mod.ts";
import problem from "../problem.ts";

export default defineMethod({
  problem,
  name: "qr",
  kind: "approximation",
  summary: "the QR algorithm on B⁻¹A, or its Hermitian form, unverified",
  run({ a, b, vectors }) {
    const m = b ? solve(b.mid, a.mid) : a.mid;
    if (!m) return failed("elimination met a zero pivot: B is singular or nearly so");
    const found = eigensystem(m);
    if (!found) return failed(NO_EIGENSYSTEM);
    return approximate(
      transpose(found.values),
      vectors ? { extras: { vectors: found.vectors } } : {},
    );
  },
});
