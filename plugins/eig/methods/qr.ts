import { isHermitian, transpose } from "../../../core/linalg/dense/mod.ts";
import { solve } from "../../../core/linalg/factor/mod.ts";
import { hermitianEigen } from "../../../core/linalg/hermitian/mod.ts";
import { eigen } from "../../../core/linalg/schur/mod.ts";
import { approximate, defineMethod, failed } from "../../../core/plugin/mod.ts";
import problem from "../problem.ts";

export default defineMethod({
  problem,
  name: "qr",
  kind: "approximation",
  summary: "the QR algorithm on B⁻¹A, or its Hermitian form, unverified",
  run({ a, b, vectors }) {
    const m = b ? solve(b.mid, a.mid) : a.mid;
    if (!m) return failed("elimination met a zero pivot: B is singular or nearly so");
    const found = isHermitian(m) ? hermitianEigen(m) : eigen(m);
    if (!found) return failed("the QR iteration overflows or does not converge");
    const row = found.values instanceof Float64Array
      ? { rows: 1, cols: m.rows, re: found.values, im: null }
      : transpose(found.values);
    return approximate(row, vectors ? { extras: { vectors: found.vectors } } : {});
  },
});
