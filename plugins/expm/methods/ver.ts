/**
 * VER: if n enclosed eigenvectors are the columns of V, and every member of V is nonsingular, then
 * exp(A) lies in V diag(e^λ) V⁻¹. One proof for each eigenpair makes the cost O(n⁴).
 */
import {
  BallMatrix,
  fromBlocks,
  hadamard,
  submatrix,
  transpose,
} from "../../../core/ball/matrix/mod.ts";
import { multiply } from "../../../core/ball/product/mod.ts";
import { inverse } from "../../../core/ball/verify/mod.ts";
import { defineMethod, failed, slicesParam } from "../../../core/plugin/mod.ts";
import { type Eigenpair, encloseEigenpair } from "../machinery/eigenpair.ts";
import {
  concludeInField,
  eigensystem,
  expOfEntries,
  NO_EIGENSYSTEM,
} from "../machinery/eigensystem.ts";
import { FROMMER_HASHEMI } from "../machinery/squaring.ts";
import problem from "../problem.ts";

export default defineMethod({
  problem,
  name: "ver",
  kind: "enclosure",
  summary: "eigendecomposition with each eigenpair verified by itself; costs O(n^4)",
  citation: `after Rohn's VERSOFT, as outlined by ${FROMMER_HASHEMI}, Section 3.2`,
  params: { slices: slicesParam() },
  run({ a }, precision) {
    const n = a.rows, found = eigensystem(a.mid), pairs: Eigenpair[] = [];
    if (!found) return failed(NO_EIGENSYSTEM);
    for (let j = 0; j < n; j++) {
      const value = submatrix(BallMatrix.exact(found.values), { row: j, col: 0, rows: 1, cols: 1 });
      const vector = submatrix(BallMatrix.exact(found.vectors), {
        row: 0,
        col: j,
        rows: n,
        cols: 1,
      });
      const pair = encloseEigenpair(a, { value, vector }, precision);
      if (!pair) {
        return failed(
          `eigenpair ${j + 1} of ${n} is not proved: it is multiple or ill conditioned`,
        );
      }
      pairs.push(pair);
    }
    const v = fromBlocks([pairs.map(({ vector }) => vector)]), w = inverse(v, precision);
    if (!w) return failed("the enclosed eigenvectors are not proved independent");
    const e = expOfEntries(fromBlocks(pairs.map(({ value }) => [value])));
    return concludeInField(a, multiply(hadamard(v, transpose(e)), w, precision));
  },
});
