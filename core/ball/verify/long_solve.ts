/**
 * Linear systems at any precision and condition (docs/proofs/long.md, "Linear systems"). For any R
 * and X̃ the error of X̃ solves (RA)E = R(B − AX̃). That is solved in two doubles, again and again,
 * with R = I if A's condition allows.
 */
import { shorten } from "../long/carry.ts";
import { lineMaxima } from "../long/line_scales.ts";
import { entryExponents, isBounded, radiusExponent, sizeExponent } from "../long/measures.ts";
import { bitsOf, inTwoDoubles, lengthen, longPrecision } from "../long/precision.ts";
import type { BallMatrix } from "../matrix/ball_matrix.ts";
import { add, subtract } from "../matrix/linear.ts";
import { scaleByDiagonals } from "../matrix/scaling.ts";
import { midpoint } from "../matrix/sets.ts";
import { multiply, type Precision } from "../product/product.ts";
import { equilibrate, precondition, type Preconditioner } from "./preconditioner.ts";

/** Encloses A⁻¹B, for an A that is proved nonsingular. */
export type Solver = (b: BallMatrix) => BallMatrix;

/** The solver of A at the full precision of two doubles, if they prove it nonsingular. */
type ShortSolve = (a: BallMatrix) => Solver | null;

/** A step that gains fewer bits than this is the last, and one in two doubles gains at most that. */
const LEAST_GAIN = 12, SHORT_GAIN = 110;
/** With many right-hand sides and many bits, an R that gets them in this many steps is cheaper. */
const STEPS = 4;
/** Up to this order that holds for any number of right-hand sides. */
const SMALL = 40;

/** B with the largest entry of each column near 1, and the exponents that undo that. */
function levelColumns(b: BallMatrix): [BallMatrix, Float64Array] {
  const exponents = lineMaxima({ rows: b.rows, cols: b.cols, values: entryExponents(b) }, false);
  return [scaleByDiagonals(b, new Int32Array(b.rows), exponents.map((e) => 0 - e)), exponents];
}

function refine(
  [a, b]: readonly [BallMatrix, BallMatrix],
  { precision, found }: { readonly precision: Precision; readonly found?: Preconditioner },
  shortSolve: ShortSolve,
): BallMatrix | null {
  const bits = bitsOf(precision), solver = shortSolve(shorten(found?.product ?? inTwoDoubles(a)));
  if (!solver) return null;
  const gain = Math.max(SHORT_GAIN, Math.min(bits, found?.bits ?? 0));
  const coarse = found && longPrecision(sizeExponent(found.inverse) + gain + 2 * LEAST_GAIN);
  let x: BallMatrix | undefined, previous = Infinity;
  for (;;) {
    const residual = x ? subtract(b, multiply(a, x, precision)) : b;
    const z = found ? multiply(found.inverse, residual, coarse) : residual, size = sizeExponent(z);
    const floor = x ? sizeExponent(x) - bits : -Infinity;
    const resolved = size > radiusExponent(z) + LEAST_GAIN;
    const gains = resolved && size < previous - LEAST_GAIN;
    if (resolved && !gains && !found) return null;
    previous = size;
    if (gain > SHORT_GAIN && gains && size - SHORT_GAIN / 2 > floor) {
      x = lengthen(midpoint(x ? add(x, z) : z), precision);
      continue;
    }
    const [level, exponents] = levelColumns(z), error = solver(shorten(level));
    const step = scaleByDiagonals(lengthen(error, precision), new Int32Array(a.rows), exponents);
    const solution = size === -Infinity ? x ?? lengthen(z, precision) : x ? add(x, step) : step;
    if (!gains || radiusExponent(solution) <= floor) return solution;
    x = midpoint(solution);
  }
}

/** `solve` at a long precision. */
export function longSolve(
  [a, b]: readonly [BallMatrix, BallMatrix],
  precision: Precision,
  shortSolve: ShortSolve,
): BallMatrix | null {
  if (!isBounded(a)) return null;
  const { scaled, rows, cols } = equilibrate(a, precision), bits = bitsOf(precision);
  const [right, units] = levelColumns(
    scaleByDiagonals(lengthen(b, precision), rows, new Int32Array(b.cols)),
  );
  const many = a.rows <= Math.max(SMALL, STEPS * b.cols) && bits > 2 * STEPS * SHORT_GAIN;
  let x = many ? null : refine([scaled, right], { precision }, shortSolve);
  if (!x) {
    const found = precondition(scaled, precision, many ? bits / STEPS : LEAST_GAIN);
    x = found && refine([scaled, right], { precision, found }, shortSolve);
  }
  return x && scaleByDiagonals(x, cols, units);
}
