/** Ball matrices at a precision of the caller's choice. */
import { minusDouble, type Ratio } from "../decimal/decimal_exact.ts";
import { BallMatrix } from "../matrix/ball_matrix.ts";
import { toDouble } from "../matrix/sets.ts";
import type { Precision } from "../product/product.ts";
import { fromLong, fromRecipe, recipeOf, toLong } from "./carry.ts";
import { doublesOfLong } from "./doubles.ts";
import { type Ratios, type Recipe, SHORT_SLICES } from "./long_matrix.ts";
import { longOfRatios } from "./ratios.ts";
import { LIMB_BITS } from "./sizes.ts";

/** The least long precision with this many bits. */
export function longPrecision(bits: number): Required<Precision> {
  return { slices: Math.max(SHORT_SLICES + 1, Math.ceil(bits / LIMB_BITS)) };
}

/** About how many bits a precision has. */
export function bitsOf({ slices = 2 }: Precision): number {
  return slices > SHORT_SLICES ? LIMB_BITS * slices : Math.min(106, 31 + LIMB_BITS * slices);
}

/** Whether a precision is beyond two doubles. */
export function isLong({ slices = 2 }: Precision): boolean {
  return slices > SHORT_SLICES;
}

/** x, such that all that is computed from it has this precision, if that is long. */
export function lengthen(x: BallMatrix, precision: Precision): BallMatrix {
  if (!isLong(precision) || x.long?.slices === precision.slices) return x;
  const long = toLong(x, precision.slices!);
  return x.long ? BallMatrix.described(x, long) : fromLong(long);
}

/** Whether x stands for a single matrix, which enough precision encloses as narrowly as wanted. */
export function isExact(x: BallMatrix): boolean {
  return x.long ? !x.long.rad : x.recipe ? x.recipe.exact : x.isPoint();
}

/** Exact rationals, with radii if any: each long operation encloses them at its own precision. */
export function fromRatios(ratios: Ratios): BallMatrix {
  const exact = !ratios.rad?.some(([numerator]) => numerator !== 0n);
  return fromRecipe(rationalRecipe(() => ratios, exact));
}

/** The recipe of rationals that are made only when they are needed. */
export function rationalRecipe(ratios: () => Ratios, exact: boolean): Recipe {
  const recipe = recipeOf((slices) => longOfRatios(ratios(), slices), exact);
  return exact ? { ...recipe, ratios } : recipe;
}

/** The sum of two doubles, exactly. */
export function ratioOfDoubles(mid: number, low = 0): Ratio {
  const high = minusDouble([0n, 1n], -mid);
  return low === 0 ? high : minusDouble(high, -low);
}

/** The one member of x, if x is a finite point or was given as exact rationals. */
export function exactRatios(x: BallMatrix): Ratios | null {
  if (x.recipe?.ratios) return x.recipe.ratios();
  if (!x.isPoint() || !x.isFinite()) return null;
  const { rows, cols, mid, low } = x,
    plane = (part: "re" | "im"): Ratio[] =>
      Array.from(mid[part]!, (value, at) => ratioOfDoubles(value, low?.[part]?.[at]));
  return { rows, cols, re: plane("re"), im: mid.im && plane("im") };
}

/** One exact rational as a 1×1 matrix. `hadamard` multiplies any matrix by it. */
export function fromRatio(ratio: Ratio): BallMatrix {
  return fromRatios({ rows: 1, cols: 1, re: [ratio] });
}

/**
 * A quantity derived from inputs, such as BR⁻¹Bᴴ, which is `now` in doubles and which `make`
 * computes again whenever a long operation needs it. The inputs must outlive any memory region.
 */
export function deferred(
  now: BallMatrix,
  inputs: readonly BallMatrix[],
  make: (precision: Required<Precision>) => BallMatrix | null,
): BallMatrix {
  const recipe = recipeOf(
    (slices) => toLong(make(longPrecision(LIMB_BITS * slices)) ?? now, slices),
    inputs.every(isExact),
  );
  return BallMatrix.described(now, recipe);
}

/** x around plain doubles, as every operand is given, with a recipe for what those leave out. */
export function inOneDouble(x: BallMatrix): BallMatrix {
  const short = toDouble(x);
  if (short.isPoint()) return BallMatrix.exact(short.mid);
  const recipe = x.recipe ?? recipeOf((slices) => toLong(x, slices), isExact(x));
  return BallMatrix.described(short, recipe);
}

/** x as narrow as two doubles can be. It is worth having where an operand has a recipe. */
export function inTwoDoubles(x: BallMatrix): BallMatrix {
  return x.recipe ? BallMatrix.described(doublesOfLong(x.recipe.at(SHORT_SLICES)), x.recipe) : x;
}
