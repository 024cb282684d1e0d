/** The ball product on the kernel, by error-free splitting (docs/proofs.md, "Split products"). */
import { allRows, eachRow, runPass, scoped, WRITE } from "../../kernel/mod.ts";
import { type Matrix, unfilled, zeros } from "../../linalg/dense/matrix.ts";
import { BallMatrix } from "../matrix/ball_matrix.ts";
import { slotsOf } from "../matrix/planes.ts";
import { gamma, longSumUp, mulUp } from "../scalar/rounding.ts";
import { type Block, blocksOf } from "./blocks.ts";
import { errorTerms, factorNorms, measure, type Operand } from "./lines.ts";
import { PieceSum } from "./piece_sum.ts";
import { type Cut, cut, type Errors } from "./slices.ts";

/** How to split. With `upper`, AB must be square, and is unspecified below the diagonal. */
export interface SplitOptions {
  readonly slices: number;
  readonly upper: boolean;
  readonly rankOne: boolean | "if dense";
}

/** Below this inner order, the products for the radii cost too little to give up any sharpness. */
const LEAST_DENSE_ORDER = 100;

/** What the kernel forms, in the scaled units. */
interface Sums {
  /** One for each product of two slices. */
  readonly exact: readonly PieceSum[];
  /** The products with a rest go to these in turn. */
  readonly rounded: readonly PieceSum[];
  readonly radii: PieceSum;
}

/** The relative error of each of so many sums of rounded products, with the tails that they leave out. */
function relativeError([left, right]: readonly Operand[], sums: number): number {
  const both = left.x.isComplex && right.x.isComplex, { cols } = left.x;
  const terms = Math.min(left.filled, right.filled, both ? 2 * cols : cols);
  return mulUp(both ? 1.4143 : 1, gamma(Math.ceil(left.slices / sums) * terms + 3));
}

function addProducts(
  { exact, rounded, radii }: Sums,
  [x, y]: readonly Cut[],
  slices: number,
  depth: number,
): void {
  const place = { rows: x.lines, cols: y.lines, depth }, last = slices - 1;
  for (let level = 0, next = 0; level < last; level++) {
    for (let i = 0; i <= level; i++) exact[next++].add([x.slice(i), y.slice(level - i)], place);
  }
  for (let i = 0; i <= last; i++) {
    rounded[i % rounded.length].add(
      [i < last ? x.slice(i) : x.rest(last), y.rest(last - i)],
      place,
    );
  }
  for (let k = 0; k < errorTerms(slices); k++) radii.add([x.factor(k), y.factor(k)], place);
}

function addBlock(
  sums: Sums,
  [left, right]: readonly Operand[],
  errors: Errors,
  { inner, rows, cols }: Block,
): void {
  const xs = rows.map((lines) => cut(left, { lines, inner }, errors));
  const ys = cols.map((lines) => cut(right, { lines, inner }, errors));
  for (const x of xs) for (const y of ys) addProducts(sums, [x, y], left.slices, inner.length);
}

function multiplySplit(
  a: BallMatrix,
  b: BallMatrix,
  { slices, upper, rankOne: asked }: SplitOptions,
): BallMatrix {
  const { rows } = a, { cols } = b, k = a.cols, pairs = errorTerms(slices);
  const operands = [measure(a, slices, true), measure(b, slices, false)];
  const rankOne = asked === "if dense"
    ? k >= LEAST_DENSE_ORDER && operands.every(({ isDense }) => isDense)
    : asked;
  const matrix = (): Matrix => unfilled({ rows, cols }, a.isComplex || b.isComplex);
  // The first product, the rounded ones and the radii are formed where the result will be.
  const mid = matrix(), low = slices > 1 ? matrix() : null, rad = unfilled({ rows, cols });
  const result = BallMatrix.fromParts(mid, rad.re, low);
  const exact = Array.from(
    { length: slices * (slices - 1) / 2 },
    (_, t) => new PieceSum(t === 0 ? mid : matrix(), upper),
  );
  const rounded = [new PieceSum(low ?? mid, upper)];
  // A second sum halves the bound of the rounding errors, and rank-one radii leave room for it.
  if (rankOne && low) rounded.push(new PieceSum(mid.im ? matrix() : rad, upper));
  const sums = { exact, rounded, radii: new PieceSum(rad, upper) };

  const g = relativeError(operands, rounded.length);
  for (const block of blocksOf(operands.map(({ occupancy }) => occupancy), k)) {
    scoped(() => addBlock(sums, operands, { g, rankOne }, block));
  }
  const norms = operands.map((operand) =>
    rankOne ? factorNorms(operand, g).slot(0) : eachRow(null, 0)
  );

  const products = [...exact, ...rounded].filter(({ isZero }) => !isZero).map(({ matrix }) =>
    matrix
  );
  const slots = [
    ...slotsOf(result, WRITE),
    eachRow(operands[0].inverses, 1),
    allRows(operands[1].inverses),
    ...norms,
    eachRow(sums.radii.isZero ? null : rad.re, cols),
    eachRow(null, cols),
    ...products.flatMap(({ re, im }) => [eachRow(re, cols), eachRow(im, cols)]),
    // What the pass reads if there is no product.
    eachRow(null, cols),
    eachRow(null, cols),
  ];
  const inflation = longSumUp(1, pairs * k + 1 + 2 * products.length);
  const scalars = [inflation, rankOne ? pairs : 0, 8 * cols, products.length, Number(upper)];
  runPass("assembleProduct", { rows, cols, slots, scalars, registers: 5 });
  return result;
}

/** AB with the given number of slices. */
export function splitProduct(a: BallMatrix, b: BallMatrix, options: SplitOptions): BallMatrix {
  if (a.rows * a.cols * b.cols === 0) {
    return BallMatrix.exact(zeros(a.rows, b.cols, a.isComplex || b.isComplex));
  }
  return scoped(() => multiplySplit(a, b, options));
}
