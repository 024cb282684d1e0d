import { BallMatrix, entry, negate } from "../../core/ball/matrix/mod.ts";
import { ballAdd, lowerOf, upperOf } from "../../core/ball/scalar/mod.ts";
import { tabulate } from "../../core/linalg/dense/mod.ts";
import { nearDiagonal, type ResolventIntegral } from "./diagonal.ts";
import type { MatrixFunction } from "./function.ts";
import { encloseSign } from "./newton.ts";

/** sign z = (1/π)·∫ 1/(z − it) dt over all real t. */
const INTEGRAL: ResolventIntegral = {
  weight: 1,
  clearances: (d) =>
    tabulate(d.rows, 1, (i) => Math.max(lowerOf(entry(d, i, 0)), -upperOf(entry(d, i, 0)))).re,
  values: (d) => BallMatrix.exact(tabulate(d.rows, 1, (i) => lowerOf(entry(d, i, 0)) > 0 ? 1 : -1)),
};

/** A sign is an involution, so it is ±I unless its trace is at most n − 2 in size. */
function identify(x: BallMatrix): BallMatrix | null {
  const n = x.rows, diagonal = Array.from({ length: n }, (_, i) => entry(x, i, i));
  const trace = diagonal.reduce((sum, term) => ballAdd(sum, term));
  if (lowerOf(trace) > n - 2) return BallMatrix.identity(n);
  return upperOf(trace) < 2 - n ? negate(BallMatrix.identity(n)) : null;
}

/** 1 on the right half-plane and −1 on the left one. */
export const SIGN: MatrixFunction = {
  name: "sign",
  claims: ["exists"],
  cut: { name: "the imaginary axis", distance: ({ re }) => Math.abs(re) },
  needsInverse: true,
  at: ({ re }) => ({ re: Math.sign(re), im: 0 }),
  enclose: encloseSign,
  identify,
  nearDiagonal: (t, { precision }) => nearDiagonal(INTEGRAL, t, precision),
};
