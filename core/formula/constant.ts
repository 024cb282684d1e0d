/** Constant formulas, such as `pi/20` or `sqrt(2)`. */
import { bitsOf, lengthen, longPrecision } from "../ball/long/mod.ts";
import { type BallMatrix, fromBalls, intersect } from "../ball/matrix/mod.ts";
import type { Precision } from "../ball/product/mod.ts";
import type { Ball } from "../ball/scalar/mod.ts";
import { Parser, Scope } from "./expression.ts";
import { longArithmetic } from "./long_arithmetic.ts";
import type { Snippet } from "./scanner.ts";

/**
 * A ball around the exact value of a formula without unknowns, in which each decimal stands for
 * itself. Nothing is run as code. Throws `InputError` with the snippet's place.
 */
export function encloseConstant(snippet: Snippet): Ball {
  const scope = new Scope("a constant may hold numbers, pi and functions");
  return new Parser(snippet, scope).whole((parser) => parser.constant("the value"));
}

/** A result of `encloseConstant` as a 1×1 matrix, enclosed anew at a long precision. */
export function lengthenConstant(value: Ball, precision: Precision): BallMatrix {
  const short = lengthen(fromBalls(1, 1, [value]), precision);
  // The least long precision is asked for at any goal, only to be rounded to two doubles.
  if (bitsOf(precision) <= bitsOf(longPrecision(0))) return short;
  return intersect(short, longArithmetic(precision).fromBall(value));
}
