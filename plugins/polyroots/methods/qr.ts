import { transpose } from "../../../core/linalg/dense/mod.ts";
import { eigenvalues } from "../../../core/linalg/schur/mod.ts";
import { approximate, defineMethod, failed } from "../../../core/plugin/mod.ts";
import { companion } from "../machinery/companion.ts";
import problem from "../problem.ts";

export default defineMethod({
  problem,
  name: "qr",
  kind: "approximation",
  summary: "the QR algorithm on the companion matrix, unverified",
  run({ p }) {
    const roots = eigenvalues(companion(p).mid);
    return roots
      ? approximate(transpose(roots))
      : failed("the QR iteration overflows or does not converge");
  },
});
