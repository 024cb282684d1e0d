/**
 * The exponential of a small, real, full matrix in a single pass, where planning and calling would cost
 * far more than the arithmetic. It halves A until ‖B‖∞ ≤ 1 and sums the series to degree 23.
 */
import { BallMatrix, isSelfAdjointSet, mirrorUpper } from "../../core/ball/matrix/mod.ts";
import { allocateUnfilled, allRows, eachRow, runPass, WRITE } from "../../core/kernel/mod.ts";
import { unfilled } from "../../core/linalg/dense/mod.ts";
import { inverseFactorial } from "./factorials.ts";

/** The pass bounds sums of 3n numbers by `sumUp`, which covers 31. */
const MOST_ORDER = 10;
/** After more squarings its fixed degree may leave too few digits. */
const MOST_HALVINGS = 10;
/** The terms of the series, and the seven balls of three parts that the pass keeps. */
const TERMS = 24, REGISTERS = 21;

let coefficients: Float64Array | undefined;

/** An enclosure of exp(A) for every member, or null if A is not of that kind or is too large. */
export function smallExponential(a: BallMatrix): BallMatrix | null {
  const n = a.rows, size = n * n;
  if (n > MOST_ORDER || a.isComplex || a.mid.re.includes(0)) return null;
  coefficients ??= Float64Array.from(
    Array.from({ length: TERMS }, (_, k) => inverseFactorial(k)).flatMap((
      { mid, low, rad },
    ) => [mid, low, rad]),
  );
  const mid = unfilled(a), low = unfilled(a), rad = allocateUnfilled(size);
  const slots = [
    eachRow(a.mid.re, size),
    eachRow(a.low && a.low.re, size),
    eachRow(a.rad, size),
    eachRow(mid.re, size, WRITE),
    eachRow(low.re, size, WRITE),
    eachRow(rad, size, WRITE),
    allRows(coefficients),
  ];
  const job = { rows: 1, cols: size, slots, scalars: [n, MOST_HALVINGS], registers: REGISTERS };
  if (runPass("exponentiateSmall", job)) return null;
  const x = BallMatrix.fromParts(mid, rad, low);
  return isSelfAdjointSet(a) ? mirrorUpper(x) : x;
}
