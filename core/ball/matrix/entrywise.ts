/** Entrywise products and reciprocals: disc arithmetic, for a 1×1 matrix. */
import { modulusAt } from "../../linalg/dense/arithmetic.ts";
import { shapeOf, zeros } from "../../linalg/dense/matrix.ts";
import { carryOn } from "../long/carry.ts";
import { longReciprocal } from "../long/reciprocal.ts";
import { longHadamard } from "../long/sums.ts";
import { divUp } from "../scalar/rounding.ts";
import { BallMatrix } from "./ball_matrix.ts";
import { DiscSum } from "./disc_sum.ts";
import { add, subtract } from "./linear.ts";
import { magnitude, mignitude } from "./magnitude.ts";
import { midpoint } from "./sets.ts";

/** The entrywise product. A single row or column of b stands for all rows or columns. */
export function hadamard(a: BallMatrix, b: BallMatrix): BallMatrix {
  const { rows, cols } = a;
  if ((b.rows !== rows && b.rows !== 1) || (b.cols !== cols && b.cols !== 1)) {
    throw new RangeError(`Cannot multiply entrywise: A is ${shapeOf(a)}, B is ${shapeOf(b)}`);
  }
  if (a.beyond || b.beyond) return carryOn([a, b], hadamard, longHadamard);
  const sum = new DiscSum(rows, cols, a.isComplex || b.isComplex);
  const down = b.rows === 1 ? 0 : b.cols, across = b.cols === 1 ? 0 : 1;
  for (let i = 0; i < rows; i++) {
    for (let j = 0; j < cols; j++) {
      sum.add(a, i * cols + j, b, i * down + j * across);
      sum.store(i * cols + j);
    }
  }
  return sum.result();
}

/** The entrywise reciprocal: |1/a − q| = |1 − qa| / |a|. Not finite where a may hold zero. */
export function reciprocal(a: BallMatrix): BallMatrix {
  if (a.beyond) return carryOn([a], reciprocal, longReciprocal);
  const { mid } = a, guess = zeros(a.rows, a.cols, a.isComplex), ones = zeros(a.rows, a.cols);
  for (let i = 0; i < guess.re.length; i++) {
    const size = modulusAt(mid, i);
    guess.re[i] = mid.re[i] / size / size;
    if (mid.im) guess.im![i] = -mid.im[i] / size / size;
    ones.re[i] = 1;
  }
  const defect = (q: BallMatrix): BallMatrix => subtract(BallMatrix.exact(ones), hadamard(a, q));
  const first = BallMatrix.exact(guess);
  const refined = midpoint(add(first, hadamard(midpoint(defect(first)), first)));
  const rad = magnitude(defect(refined)).re, least = mignitude(a).re;
  for (let i = 0; i < rad.length; i++) {
    if (least[i] > 0) rad[i] = divUp(rad[i], least[i]);
    else rad[i] = refined.mid.re[i] = NaN;
  }
  return BallMatrix.fromParts(refined.mid, rad, refined.low);
}
