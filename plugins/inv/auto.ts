/** The inverse is the solution of AX = I. A matrix of integers that solves it exactly is the inverse. */
import { longPrecision, sizeExponent } from "../../core/ball/long/mod.ts";
import { addIdentity, BallMatrix, meets } from "../../core/ball/matrix/mod.ts";
import { multiply } from "../../core/ball/product/mod.ts";
import { maxAbs, toRows } from "../../core/linalg/dense/mod.ts";
import { defineMethod, type Enclosure, verified } from "../../core/plugin/mod.ts";
import { proveLinear } from "../../engines/linear/mod.ts";
import problem from "./problem.ts";

/** Enough for a sum of products of two doubles that are integers below 2⁵³. */
const EXACT_BITS = 176;

/** The exact proof, if the inverse is the real matrix of integers nearest to the enclosure. */
function asIntegers(a: BallMatrix, { value, claims }: Enclosure): Enclosure | null {
  if (a.isComplex || !a.isPoint() || !(maxAbs(value.mid) <= Number.MAX_SAFE_INTEGER)) return null;
  const x = BallMatrix.exact({ ...value.mid, re: value.mid.re.map((y) => Math.round(y) + 0) });
  if (!meets(x, value)) return null;
  const residual = addIdentity(multiply(a, x, longPrecision(EXACT_BITS)), -1);
  if (sizeExponent(residual) !== -Infinity) return null;
  return verified(x, claims, { exact: toRows(x.mid.re, x.cols).map((row) => row.map(String)) });
}

export default defineMethod({
  problem,
  name: "auto",
  kind: "enclosure",
  summary: "iterative refinement with accurate residuals, and a contraction proof",
  run({ a }, _, goal) {
    const proof = proveLinear({ a, b: BallMatrix.identity(a.rows) }, goal);
    return proof.status === "verified" && asIntegers(a, proof) || proof;
  },
});
