import { fromRows } from "../../../core/linalg/dense/mod.ts";
import { approximate, defineMethod, failed } from "../../../core/plugin/mod.ts";
import { estimateValue } from "../../../engines/stability/mod.ts";
import problem from "../problem.ts";

export default defineMethod({
  problem,
  name: "qr",
  kind: "approximation",
  summary: "the largest real part or modulus of the QR algorithm's eigenvalues, unverified",
  run(loop) {
    const value = estimateValue(loop);
    return Number.isNaN(value)
      ? failed("E is singular or nearly so, or the eigenvalue iteration broke down")
      : approximate(fromRows([[value]]));
  },
});
