import { adjoint, allFinite, multiply, submatrix } from "../../../core/linalg/dense/mod.ts";
import { qr, solveTriangular } from "../../../core/linalg/factor/mod.ts";
import { approximate, defineMethod, failed } from "../../../core/plugin/mod.ts";
import problem from "../problem.ts";

/** Q is square, and takes 128 MB at this order. */
const LONGEST = 4000;

export default defineMethod({
  problem,
  name: "qr",
  kind: "approximation",
  summary: "Householder's QR factorization of A, or of Aᴴ if A is wide, unverified",
  applies: ({ a }) =>
    Math.max(a.rows, a.cols) <= LONGEST || `it forms all of Q, and so stops at ${LONGEST} lines`,
  run({ a, b }) {
    const isTall = a.rows >= a.cols, n = Math.min(a.rows, a.cols);
    const full = qr(isTall ? a.mid : adjoint(a.mid)), corner = { row: 0, col: 0, cols: n };
    const q = submatrix(full.q, { ...corner, rows: full.q.rows });
    const r = submatrix(full.r, { ...corner, rows: n });
    const x = isTall
      ? solveTriangular(r, multiply(adjoint(q), b.mid))
      : multiply(q, solveTriangular(r, b.mid, { adjoint: true }));
    return allFinite(x) ? approximate(x) : failed("R is singular: the rank of A is not full");
  },
});
