import { fromRows, modulusAt, multiply, subtract } from "../../../core/linalg/dense/mod.ts";
import { solve } from "../../../core/linalg/factor/mod.ts";
import { eigenvalues } from "../../../core/linalg/schur/mod.ts";
import { approximate, defineMethod, failed } from "../../../core/plugin/mod.ts";
import { NO_EIGENSYSTEM } from "../../../engines/eigen/mod.ts";
import problem from "../problem.ts";

export default defineMethod({
  problem,
  name: "qr",
  kind: "approximation",
  summary: "the largest real part or modulus of the QR algorithm's eigenvalues, unverified",
  run({ a, e, feedback, discrete }) {
    const closed = feedback ? subtract(a.mid, multiply(feedback.b.mid, feedback.k.mid)) : a.mid;
    const m = e ? solve(e.mid, closed) : closed;
    if (!m) return failed("elimination met a zero pivot: E is singular or nearly so");
    const values = eigenvalues(m);
    if (!values) return failed(NO_EIGENSYSTEM);
    const sizes = values.re.map((re, k) => discrete ? modulusAt(values, k) : re);
    return approximate(fromRows([[Math.max(...sizes)]]));
  },
});
