/**
 * Linear systems at any precision and condition (docs/proofs/long.md, "Linear systems"). For any R
 * and X̃ the error of X̃ solves (RA)E = R(B − AX̃), which is well conditioned and needs few digits.
 */
import { lineMaxima } from "../long/line_scales.ts";
import { shorten } from "../long/carry.ts";
import { entryExponents, isBounded, radiusExponent, sizeExponent } from "../long/measures.ts";
import { bitsOf, lengthen, longPrecision } from "../long/precision.ts";
import type { BallMatrix } from "../matrix/ball_matrix.ts";
import { add, subtract } from "../matrix/linear.ts";
import { scaleByDiagonals } from "../matrix/scaling.ts";
import { midpoint } from "../matrix/sets.ts";
import { multiply, type Precision } from "../product/product.ts";
import { equilibrate, precondition } from "./preconditioner.ts";

/** The least bits that a step of refinement is to gain, and what its correction keeps beyond. */
const LEAST_GAIN = 12, SPARE_BITS = 60;
/** With many right-hand sides a better R is cheaper than more than this many steps. */
const STEPS = 4;
/** Up to this order that holds for any number of them. */
const SMALL = 40;

/** B with the largest entry of each column near 1, and the exponents that undo that. */
function levelColumns(b: BallMatrix): [BallMatrix, Float64Array] {
  const exponents = lineMaxima({ rows: b.rows, cols: b.cols, values: entryExponents(b) }, false);
  return [scaleByDiagonals(b, new Int32Array(b.rows), exponents.map((e) => 0 - e)), exponents];
}

/** `solve` at a long precision, given how to solve in doubles. */
export function longSolve(
  [a, b]: readonly [BallMatrix, BallMatrix],
  precision: Precision,
  shortSolve: (a: BallMatrix, b: BallMatrix) => BallMatrix | null,
): BallMatrix | null {
  if (!isBounded(a)) return null;
  const { scaled, rows, cols } = equilibrate(lengthen(a, precision)), bits = bitsOf(precision);
  const [right, units] = levelColumns(
    scaleByDiagonals(lengthen(b, precision), rows, new Int32Array(b.cols)),
  );
  const many = a.rows <= Math.max(SMALL, STEPS * b.cols);
  const found = precondition(scaled, precision, Math.max(LEAST_GAIN, many ? bits / STEPS - 20 : 0));
  if (!found) return null;
  const gain = Math.min(bits, Math.max(0, found.bits));
  const coarse = longPrecision(sizeExponent(found.inverse) + gain + SPARE_BITS);
  let x = lengthen(midpoint(multiply(found.inverse, right, coarse)), precision);
  for (let previous = Infinity;;) {
    const z = multiply(found.inverse, subtract(right, multiply(scaled, x, precision)), coarse);
    const size = sizeExponent(z), noise = Math.max(radiusExponent(z) + 2, sizeExponent(x) - bits);
    if (size > noise && size < previous - 1) {
      x = lengthen(midpoint(add(x, z)), precision);
      previous = size;
      continue;
    }
    const [level, exponents] = levelColumns(z),
      error = shortSolve(shorten(found.product), shorten(level));
    if (!error) return null;
    const correction = scaleByDiagonals(
      lengthen(error, precision),
      new Int32Array(a.rows),
      exponents,
    );
    return scaleByDiagonals(size === -Infinity ? x : add(x, correction), cols, units);
  }
}
