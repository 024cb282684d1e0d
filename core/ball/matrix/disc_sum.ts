import { allocate } from "../../kernel/mod.ts";
import { type Matrix, zeros } from "../../linalg/dense/matrix.ts";
import { Accumulator } from "../scalar/accumulator.ts";
import { sumUp } from "../scalar/rounding.ts";
import { BallMatrix } from "./ball_matrix.ts";
import { centerUp } from "./magnitude.ts";

/**
 * Builds a ball matrix whose entries are sums of products of entries of other ball matrices, real
 * or complex (docs/proofs.md, "Sums of products").
 */
export class DiscSum {
  private readonly re = new Accumulator();
  private readonly im = new Accumulator();
  private readonly mid: Matrix;
  private readonly low: Matrix;
  private readonly rad: Float64Array;

  /** `complex` must be set if any factor is. */
  constructor(rows: number, cols: number, complex: boolean) {
    this.mid = zeros(rows, cols, complex);
    this.low = zeros(rows, cols, complex);
    this.rad = allocate(rows * cols);
  }

  /** Adds the product of x's entry at index i and y's at index j. */
  add(x: BallMatrix, i: number, y: BallMatrix, j: number): void {
    const a = x.mid.re[i], aLow = x.low ? x.low.re[i] : 0;
    const c = y.mid.re[j], cLow = y.low ? y.low.re[j] : 0;
    this.re.addProduct(a, aLow, c, cLow);
    if (x.mid.im || y.mid.im) {
      const b = x.mid.im ? x.mid.im[i] : 0, bLow = x.low?.im ? x.low.im[i] : 0;
      const d = y.mid.im ? y.mid.im[j] : 0, dLow = y.low?.im ? y.low.im[j] : 0;
      if (x.mid.im) this.im.addProduct(b, bLow, c, cLow);
      if (y.mid.im) this.im.addProduct(a, aLow, d, dLow);
      if (x.mid.im && y.mid.im) this.re.addProduct(-b, -bLow, d, dLow);
    }
    const r = x.rad ? x.rad[i] : 0, s = y.rad ? y.rad[j] : 0;
    if (s !== 0) this.re.addRadius(centerUp(x, i), s);
    if (r !== 0) this.re.addRadius(r, sumUp(centerUp(y, j) + s));
  }

  /** Makes the sum so far the entry at a row-major index, and starts the next. */
  store(index: number): void {
    const { re, im, mid, low } = this;
    let radius = re.finish();
    mid.re[index] = re.high;
    low.re[index] = re.low;
    re.clear();
    if (mid.im) {
      radius = sumUp(radius + im.finish());
      mid.im[index] = im.high;
      low.im![index] = im.low;
      im.clear();
    }
    this.rad[index] = radius;
  }

  /** The matrix of the stored entries. */
  result(): BallMatrix {
    return BallMatrix.fromParts(this.mid, this.rad, this.low);
  }
}
