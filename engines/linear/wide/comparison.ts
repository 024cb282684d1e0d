/**
 * Wide linear systems by comparison (docs/proofs/uncertain.md, "Wide linear systems"). Let M have
 * the least moduli of RA on its diagonal, and the negated largest ones off it. If Mv > 0 for some
 * v > 0, every member of A is nonsingular, and |A⁻¹B − X̃| ≤ M⁻¹|R(B − AX̃)|.
 */
import {
  BallMatrix,
  filled,
  intersect,
  magnitude,
  mignitude,
  subtract,
  widen,
} from "../../../core/ball/matrix/mod.ts";
import { multiply } from "../../../core/ball/product/mod.ts";
import { solve } from "../../../core/ball/verify/mod.ts";
import * as plain from "../../../core/linalg/dense/mod.ts";
import { type Matrix, tabulate } from "../../../core/linalg/dense/mod.ts";
import { inverse } from "../../../core/linalg/factor/mod.ts";

/** M, if it is proved a nonsingular M-matrix. */
function comparisonMatrix(c: BallMatrix): BallMatrix | null {
  const n = c.rows, [most, least] = [magnitude(c).re, mignitude(c).re];
  const m = BallMatrix.exact(
    tabulate(n, n, (i, j) => i === j ? least[i * n + j] : -most[i * n + j]),
  );
  const guess = inverse(m.mid), v = guess && plain.multiply(guess, filled({ rows: n, cols: 1 }, 1));
  if (!v?.re.every((x) => x > 0)) return null;
  const image = multiply(m, BallMatrix.exact(v));
  return mignitude(image).re.every((x, i) => x > 0 && image.mid.re[i] > 0) ? m : null;
}

function around(x: Matrix, [a, b]: readonly BallMatrix[], r: BallMatrix): BallMatrix | null {
  const m = comparisonMatrix(multiply(r, a)), center = BallMatrix.exact(x);
  const residual = m && multiply(r, subtract(b, multiply(a, center)));
  const error = m && residual && solve(m, BallMatrix.exact(magnitude(residual)));
  return error?.isFinite() ? widen(center, magnitude(error)) : null;
}

/**
 * Encloses A⁻¹B for all members, and proves them nonsingular; or null. R is the inverse of the
 * midpoint, and also the identity, since preconditioning can spoil a dominant diagonal.
 */
export function solveByComparison(a: BallMatrix, b: BallMatrix): BallMatrix | null {
  const r = inverse(a.mid);
  if (!r) return null;
  const x = plain.multiply(r, b.mid);
  const [first, second] = [BallMatrix.exact(r), BallMatrix.identity(a.rows)]
    .map((preconditioner) => around(x, [a, b], preconditioner));
  return first && second ? intersect(first, second) : first ?? second;
}
