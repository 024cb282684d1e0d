/** The ball product on the kernel, by error-free splitting (docs/proofs.md, "Split products"). */
import { allocateUnfilled, type Borrow, withScratch } from "../../kernel/allocate.ts";
import { multiplyInto, type Update } from "../../linalg/dense/arithmetic.ts";
import { type Matrix, zeros } from "../../linalg/dense/matrix.ts";
import { BallMatrix } from "../matrix/ball_matrix.ts";
import { longSumUp } from "../scalar/rounding.ts";
import { Lanes } from "./lanes.ts";
import { measure, type Operand } from "./lines.ts";
import { slice, type Sliced } from "./slices.ts";
import { blocksOf, productSpans, type Spans } from "./spans.ts";
import { SplitRadius } from "./split_radius.ts";

/** The products of the pieces, the exact ones first. Their sum is near the product. */
function pieceProducts(
  [left, right]: readonly [Sliced, Sliced],
  part: Update,
  borrow: Borrow,
): Matrix[] {
  const last = left.slices.length, pairs: [Matrix | null, Matrix | null][] = [];
  for (let level = 0; level < last; level++) {
    for (let i = 0; i <= level; i++) pairs.push([left.slices[i], right.slices[level - i]]);
  }
  for (let i = 0; i < last; i++) pairs.push([left.slices[i], right.rests[last - i]]);
  pairs.push([left.rests[last], right.rests[0]]);
  return pairs.flatMap(([x, y]) => {
    if (!x || !y) return [];
    const size = x.rows * y.cols;
    const product = {
      rows: x.rows,
      cols: y.cols,
      re: borrow(size),
      im: (x.im ?? y.im) && borrow(size),
    };
    multiplyInto(product, [x, y], part);
    return [product];
  });
}

/** What a product is put together from. */
interface Parts {
  readonly operands: readonly [Operand, Operand];
  readonly products: readonly Matrix[];
  readonly radius: SplitRadius;
  /** Outside these the product is zero, and `products` may hold anything. */
  readonly spans: Spans;
}

/** Sums the products with exact errors and undoes the scaling, row by row. */
function assemble(
  { operands: [left, right], products, radius, spans }: Parts,
  wanted: Update,
): BallMatrix {
  const { rows } = left, { cols } = right, lanes = new Lanes(cols), { passes } = lanes;
  const array = (): Float64Array => allocateUnfilled(rows * cols);
  const complex = products[0].im !== null;
  const matrix = (): Matrix => ({ rows, cols, re: array(), im: complex ? array() : null });
  const mid = matrix(), low = left.units.length > 0 ? matrix() : null, radii = array();
  const parts = (complex ? ["re", "im"] as const : ["re"] as const).map((part) => (
    { part, sum: lanes.register(), sumLow: lanes.register() }
  ));
  const rad = lanes.register(),
    term = lanes.register(),
    readRadii = radius.reader(lanes, rad, wanted);
  const columns = lanes.register(right.factors.map((factor) => 1 / factor));
  const early = lanes.register(), late = lanes.register();
  const inflation = longSumUp(1, radius.terms + 2 * products.length);

  for (let i = 0, start = 0; i < rows; i++, start += cols) {
    lanes.span(Math.max(wanted.upper ? i : 0, spans.from[i]), spans.to[i]);
    readRadii(i);
    for (const { part, sum, sumLow } of parts) {
      lanes.load(sum, products[0][part], start);
      if (!low) continue;
      passes.fill(sumLow, 0);
      for (let t = 1; t < products.length; t++) {
        lanes.load(term, products[t][part], start);
        passes.addPart(sum, sumLow, rad, term);
      }
      passes.normalize(sum, sumLow);
    }
    passes.multiplyBy(rad, inflation);
    passes.splitScale(1 / left.factors[i], columns, early, late);
    passes.unscaleRadii(rad, early, late);
    for (const { part, sum, sumLow } of parts) {
      passes.unscalePart(sum, rad, early, late);
      lanes.storeRow(sum, mid[part]!, start);
      if (!low) continue;
      passes.unscalePart(sumLow, rad, early, late);
      lanes.storeRow(sumLow, low[part]!, start);
    }
    lanes.storeRow(rad, radii, start);
  }
  return BallMatrix.fromParts(mid, radii, low);
}

/**
 * AB with the given number of slices. With `upper`, AB must be square, and its entries below the
 * diagonal are left zero.
 */
export function splitProduct(
  a: BallMatrix,
  b: BallMatrix,
  options: { readonly slices: number; readonly upper: boolean; readonly rankOne: boolean },
): BallMatrix {
  const { slices: count, upper, rankOne } = options;
  if (a.rows * a.cols * b.cols === 0) {
    return BallMatrix.exact(zeros(a.rows, b.cols, a.isComplex || b.isComplex));
  }
  return withScratch((borrow) => {
    const left = measure(a, { count, byRow: true }), right = measure(b, { count, byRow: false });
    const operands = [left, right] as const, radius = new SplitRadius(operands, rankOne, borrow);
    const pieces = [
      slice(left, radius.watcher(0), borrow),
      slice(right, radius.watcher(1), borrow),
    ] as const;
    const spans = productSpans(left.spans, right.spans, b.cols);
    const wanted = { upper, blocks: blocksOf(left.spans, spans, a.rows * a.cols * b.cols) };
    const products = pieceProducts(pieces, wanted, borrow);
    return assemble({ operands, products, radius, spans }, wanted);
  });
}
