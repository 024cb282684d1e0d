import type { BallMatrix } from "../matrix/ball_matrix.ts";
import { hadamard } from "../matrix/entrywise.ts";
import { add, outerSum } from "../matrix/linear.ts";
import { magnitude, mignitude } from "../matrix/magnitude.ts";
import { intersect, mirrorUpper } from "../matrix/sets.ts";
import { diagonalMatrix, diagonalOf, fromBalls, gather } from "../matrix/shape.ts";
import { mulDown, mulUp, subUp } from "../scalar/rounding.ts";
import { ball } from "../scalar/scalar.ts";
import { multiply, type ProductOptions } from "./product.ts";

/** The squares of a column's entries. A real one is cut down to the range of x². */
function entrySquares(column: BallMatrix): BallMatrix {
  const squares = hadamard(column, column);
  if (column.isComplex) return squares;
  const least = mignitude(column).re;
  const ranges = Array.from(magnitude(column).re, (most, i) => {
    const left = mulDown(least[i], least[i]), right = mulUp(most, most), mid = left / 2 + right / 2;
    return ball(mid, Math.max(subUp(right, mid), subUp(mid, left)));
  });
  return intersect(squares, fromBalls(column.rows, 1, ranges));
}

/**
 * An enclosure of A² for all members, in which each entry of A occurs once in each entry of the
 * result (Kosheleva, Kreinovich, Mayer and Nguyen). With A = D + N and D diagonal,
 * A² = N² + (dᵢ + dⱼ)∘N + D². Here `hermitian` is a promise about the set that A encloses.
 */
export function square(a: BallMatrix, options: ProductOptions = {}): BallMatrix {
  const d = diagonalOf(a), rest = gather(a, a, (i, j) => i === j ? -1 : i * a.cols + j);
  const fromDiagonal = add(hadamard(rest, outerSum(d, d)), diagonalMatrix(entrySquares(d)));
  const result = add(multiply(rest, rest, options), fromDiagonal);
  return options.hermitian ? mirrorUpper(result) : result;
}
