/**
 * The operations of `core/ball/matrix` and `core/ball/product` on operands with something beyond
 * their doubles. Each takes the operation itself as `short`, to be applied to plain doubles.
 */
import { fromBlocks, type Matrix, shapeOf } from "../../linalg/dense/matrix.ts";
import type { BallMatrix } from "../matrix/ball_matrix.ts";
import { asBall, type Ball } from "../scalar/scalar.ts";
import { carryOn, fromLong, shorten, slicesOf, toLong } from "./carry.ts";
import { longOfDoubles, longOfMatrix } from "./doubles.ts";
import { type LongMatrix, lowerSizes, SHORT_SLICES } from "./long_matrix.ts";
import { longGather, longIsWithin, longMirror, longWiden, numbering } from "./moves.ts";
import { longMultiply } from "./product.ts";
import { sizesOf } from "./sizes.ts";
import { longCombine, longHadamard, longScale, longSum } from "./sums.ts";

type Short = (...operands: BallMatrix[]) => BallMatrix;

function longOfBall(t: Ball | number, slices: number): LongMatrix {
  const { mid, low, rad } = asBall(t);
  const one = (x: number): Matrix => ({ rows: 1, cols: 1, re: Float64Array.of(x), im: null });
  return longOfDoubles({ mid: one(mid), low: one(low), rad: one(rad).re }, slices);
}

function isExactBall(t: Ball | number): boolean {
  return asBall(t).rad === 0;
}

/** A coefficient with a radius ends a recipe: no precision would narrow the result. */
function carryIf(
  exact: boolean,
  ...[operands, short, long]: Parameters<typeof carryOn>
): BallMatrix {
  const result = carryOn(operands, short, long);
  return exact || result.long ? result : shorten(result);
}

function checkShapes(a: BallMatrix, b: BallMatrix | LongMatrix): void {
  if (a.rows === b.rows && a.cols === b.cols) return;
  throw new RangeError(`Cannot add: A is ${shapeOf(a)}, B is ${shapeOf(b)}`);
}

/** A ± B. */
export function carrySum(a: BallMatrix, sign: 1 | -1, b: BallMatrix, short: Short): BallMatrix {
  checkShapes(a, b);
  return carryOn([a, b], short, (x, y) => longSum(x, sign, y));
}

/** The sum of coefficient times matrix. */
export function carryCombine(
  terms: readonly (readonly [Ball | number, BallMatrix])[],
  short: (terms: [Ball | number, BallMatrix][]) => BallMatrix,
): BallMatrix {
  const coefficients = terms.map(([c]) => c), matrices = terms.map(([, x]) => x);
  for (const x of matrices) checkShapes(matrices[0], x);
  return carryIf(
    coefficients.every(isExactBall),
    matrices,
    (...xs) => short(xs.map((x, t) => [coefficients[t], x])),
    (...xs) => longCombine(xs.map((x, t) => [x, longOfBall(coefficients[t], x.slices)])),
  );
}

/** A + tI. */
export function carryShift(
  a: BallMatrix,
  t: Ball | number,
  short: (a: BallMatrix, t: Ball | number) => BallMatrix,
): BallMatrix {
  return carryIf(isExactBall(t), [a], (x) => short(x, t), (x) => {
    const { rows, cols, slices } = x, re = new Float64Array(rows * cols);
    for (let i = 0; i < Math.min(rows, cols); i++) re[i * cols + i] = 1;
    const identity = longOfMatrix({ rows, cols, re, im: null }, slices);
    return longSum(x, 1, longHadamard(identity, longOfBall(t, slices)));
  });
}

/** The matrix of aᵢⱼ·2^(rows[i] + cols[j]). A number stands for the same exponent in all rows. */
export function carryScaling(
  a: BallMatrix,
  [rows, cols]: readonly [ArrayLike<number> | number, ArrayLike<number>?],
  short: Short,
): BallMatrix {
  const down = typeof rows === "number"
    ? new Float64Array(a.rows).fill(rows)
    : Float64Array.from(rows);
  const across = cols ? Float64Array.from(cols) : new Float64Array(a.cols);
  const far = [...down, ...across].find((e) => !(Number.isInteger(e) && Math.abs(e) <= 1e14));
  if (far !== undefined) {
    throw new RangeError(`Cannot scale: the exponent ${far} is no integer from -1e14 to 1e14`);
  }
  return carryOn([a], short, (x) => longScale(x, down, across));
}

function carryGather(sources: readonly BallMatrix[], numbers: Matrix, short: Short): BallMatrix {
  return carryOn(sources, short, gathering({ ...numbers, re: numbers.re.slice() }));
}

function gathering(numbers: Matrix): (...sources: LongMatrix[]) => LongMatrix {
  return (...sources) => longGather(sources, numbers);
}

/** Applies a map that moves, copies or zeroes entries. */
export function carryMove(x: BallMatrix, move: (part: Matrix) => Matrix, short: Short): BallMatrix {
  return carryGather([x], move(numbering(x)), short);
}

/** The matrix made of a grid of blocks that fit. */
export function carryBlocks(
  grid: readonly (readonly BallMatrix[])[],
  short: (grid: BallMatrix[][]) => BallMatrix,
): BallMatrix {
  let count = 0;
  const numbers = grid.map((line) =>
    line.map((x) => numbering(x, (count += x.rows * x.cols) - x.rows * x.cols))
  );
  const regrid = (...all: BallMatrix[]): BallMatrix =>
    short(grid.map((line) => all.splice(0, line.length)));
  return carryGather(grid.flat(), fromBlocks(numbers), regrid);
}

/** A long x with a number or a matrix of its shape added to its radii. */
export function widenLong(x: LongMatrix, extra: number | Matrix): BallMatrix {
  const values = typeof extra === "number"
    ? new Float64Array(x.rows * x.cols).fill(extra)
    : extra.re;
  return fromLong(longWiden(x, sizesOf(values)));
}

/** `isInside`, where the outer set is long: its doubles hold more than it does. */
export function isInsideLong(inner: BallMatrix, outer: LongMatrix): boolean {
  checkShapes(inner, outer);
  if (inner.isComplex && !outer.im) return false;
  const x = toLong(inner, Math.max(outer.slices, slicesOf(inner)));
  return longIsWithin(longSum(x, -1, { ...outer, rad: null }), outer);
}

/** `meets`, given the difference of the two sets. */
export function holdsZeroLong(difference: LongMatrix): boolean {
  return !lowerSizes(difference).fractions.some((gap) => gap > 0);
}

/** AB if it is to be long: by the precision given, or without one by that of the operands. */
export function productIfLong(
  a: BallMatrix,
  b: BallMatrix,
  options: { readonly slices?: number; readonly hermitian?: boolean },
): BallMatrix | null {
  const slices = options.slices ?? slicesOf(a, b);
  if (!(slices > SHORT_SLICES && Number.isInteger(slices))) return null;
  if (a.cols !== b.rows || (options.hermitian && a.rows !== b.cols)) {
    throw new RangeError(`Cannot multiply: A is ${shapeOf(a)}, B is ${shapeOf(b)}`);
  }
  const product = longMultiply(toLong(a, slices), toLong(b, slices));
  return fromLong(options.hermitian ? longMirror(product) : product);
}
