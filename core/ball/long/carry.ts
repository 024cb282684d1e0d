/**
 * How operations on ball matrices carry on what lies beyond their doubles. A result is long if an
 * operand is. It has a recipe if an operand has one and the others are points.
 */
import type { Matrix } from "../../linalg/dense/matrix.ts";
import { BallMatrix } from "../matrix/ball_matrix.ts";
import { type Doubles, doublesOfLong, longOfDoubles } from "./doubles.ts";
import { type LongMatrix, type Recipe, SHORT_SLICES } from "./long_matrix.ts";

/** The set as a ball matrix, whose doubles enclose it. */
export function fromLong(x: LongMatrix): BallMatrix {
  return BallMatrix.described(doublesOfLong(x), x);
}

/** A long enclosure of x that computes at this precision. */
export function toLong(x: BallMatrix, slices: number): LongMatrix {
  return { ...x.long ?? x.recipe?.at(slices) ?? longOfDoubles(x, slices), slices };
}

/** The highest precision of the long ones among the matrices, or 0 if none is long. */
export function slicesOf(...matrices: readonly BallMatrix[]): number {
  return matrices.reduce((most, x) => Math.max(most, x.long?.slices ?? 0), 0);
}

/** x as its doubles describe it. */
export function shorten(x: BallMatrix): BallMatrix {
  return x.beyond ? BallMatrix.fromParts(x.mid, x.rad, x.low) : x;
}

/** The recipe that remembers its most precise result. */
export function recipeOf(make: (slices: number) => LongMatrix, exact: boolean): Recipe {
  let best: LongMatrix | undefined;
  return { exact, at: (slices) => best && best.slices >= slices ? best : best = make(slices) };
}

/** A ball matrix whose doubles are as narrow as they can be, and which can be made longer. */
export function fromRecipe(recipe: Recipe): BallMatrix {
  const first = recipe.at(SHORT_SLICES), doubles = doublesOfLong(first);
  return BallMatrix.described(doubles, doubles.rad!.some((r) => r !== 0) ? recipe : null);
}

/** The recipe of a point. It has its own copy, as the point's arrays may be given back for reuse. */
function pointRecipe({ mid, low }: Doubles): Recipe {
  const own = (x: Matrix): Matrix => ({ ...x, re: x.re.slice(), im: x.im && x.im.slice() });
  const point = { mid: own(mid), low: low && own(low), rad: null };
  return { exact: true, at: (slices) => longOfDoubles(point, slices) };
}

/**
 * An operation on operands of which one has something beyond its doubles, given as it works on
 * doubles and on long matrices. `long` may be called much later: it must own all that it refers to.
 */
export function carryOn(
  operands: readonly BallMatrix[],
  short: (...operands: BallMatrix[]) => BallMatrix,
  long: (...operands: LongMatrix[]) => LongMatrix,
): BallMatrix {
  const slices = slicesOf(...operands);
  if (slices > 0) return fromLong(long(...operands.map((x) => toLong(x, slices))));
  const result = short(...operands.map(shorten));
  if (!operands.every((x) => x.recipe || x.isPoint())) return result;
  return BallMatrix.described(
    result,
    composed(operands.map((x) => x.recipe ?? pointRecipe(x)), long),
  );
}

function composed(parts: Recipe[], long: (...operands: LongMatrix[]) => LongMatrix): Recipe {
  const make = (slices: number): LongMatrix =>
    long(...parts.map((x) => ({ ...x.at(slices), slices })));
  return recipeOf(make, parts.every((x) => x.exact));
}
