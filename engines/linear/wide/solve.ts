/** Linear systems whose radii are so wide that the second order counts. */
import { shorten } from "../../../core/ball/long/mod.ts";
import {
  type BallMatrix,
  entry,
  fromBalls,
  fromBlocks,
  intersect,
  negate,
  submatrix,
} from "../../../core/ball/matrix/mod.ts";
import { ball, lowerOf, subUp, upperOf } from "../../../core/ball/scalar/mod.ts";
import { modulusAt } from "../../../core/linalg/dense/mod.ts";
import { normwiseDigits, type Proof, verified } from "../../../core/plugin/mod.ts";
import type { LinearSystem } from "../system.ts";
import { solveByComparison } from "./comparison.ts";
import { largestValue } from "./hull.ts";

/** An enclosure with more digits than this is within a few percent of the hull already. */
const NARROW_DIGITS = 2;
/** A radius below this share of its midpoint is mere rounding, which calls for precision instead. */
const ROUNDING = 1e-15;
/** The hull is sought up to this order. Its solves are shared by all ends, and take about a second. */
const HULL = { order: 12, solves: 1500, leastEach: 4 };
/** An end of the hull is close enough at this share of the first enclosure's radius. */
const TOLERANCE = 0.002;

function towardHull(a: BallMatrix, b: BallMatrix, x: BallMatrix): BallMatrix {
  const { rows, cols } = x, solves = Math.floor(HULL.solves / (2 * rows * cols));
  if (x.isComplex || rows > HULL.order || solves < HULL.leastEach) return x;
  const balls = Array.from({ length: rows * cols }, (_, at) => {
    const i = Math.floor(at / cols), col = at % cols, first = entry(x, i, col);
    const side = submatrix(b, { row: 0, col, rows, cols: 1 }), tolerance = TOLERANCE * first.rad;
    const end = (right: BallMatrix, known: number): number =>
      largestValue(fromBlocks([[a, right]]), i, { known, tolerance, solves });
    const high = end(side, upperOf(first)), low = -end(negate(side), -lowerOf(first));
    const center = low / 2 + high / 2;
    return ball(center, Math.max(subUp(high, center), subUp(center, low)));
  });
  return intersect(x, fromBalls(rows, cols, balls));
}

/** The proof, narrowed or rescued if the radii of A are wide. Other input is passed through. */
export function withWideRadii(input: LinearSystem, proof: Proof): Proof {
  const a = shorten(input.a), b = shorten(input.b);
  const known = proof.status === "verified" ? shorten(proof.value) : null;
  if (!a.rad || (known && normwiseDigits(known) > NARROW_DIGITS)) return proof;
  if (a.rad.every((r, at) => r <= ROUNDING * modulusAt(a.mid, at))) return proof;
  const compared = solveByComparison(a, b);
  const x = known && compared ? intersect(known, compared) : known ?? compared;
  if (!x) return proof;
  const value = towardHull(a, b, x);
  return proof.status === "verified" ? { ...proof, value } : verified(value, ["exists", "unique"]);
}
