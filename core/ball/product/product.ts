import { shapeOf } from "../../linalg/dense/matrix.ts";
import { productIfLong } from "../long/hooks.ts";
import type { BallMatrix } from "../matrix/ball_matrix.ts";
import { DiscSum } from "../matrix/disc_sum.ts";
import { mirrorInPlace } from "../matrix/mirror.ts";
import { columnProduct, suitsColumnProduct } from "./column_product.ts";
import { splitProduct } from "./split_product.ts";

/** The working precision of a product. */
export interface Precision {
  /**
   * 1 is a plain double product; each further slice adds about 22 bits, up to the 106 of a
   * midpoint. s slices cost s(s + 1)/2 real products, and two or more for the radii. Small
   * products with more than one slice get the full 106 bits. From 6 on the product is long, with 22
   * bits a slice and any range. The default is that of a long operand, or else 2.
   */
  readonly slices?: number;
}

/** How to multiply. */
export interface ProductOptions extends Precision {
  /**
   * Halves the work. The caller promises that the set of products that it wants enclosed is closed
   * under the conjugate transpose, as AᴴA and the powers of a Hermitian matrix are.
   */
  readonly hermitian?: boolean;
  /**
   * Bounds the radii by norms of rows and columns in place of products. That is nearly as sharp
   * for dense matrices with entries of one size, but loses exact zeros and small entries.
   * "if dense" does so only for large such matrices with narrow radii.
   */
  readonly rankOne?: boolean | "if dense";
}

/** Up to this many scalar products, summing them one by one beats the kernel's overhead. */
const DIRECT_VOLUME = 4096;

function directProduct(a: BallMatrix, b: BallMatrix): BallMatrix {
  const m = a.rows, n = b.cols, k = a.cols, sum = new DiscSum(m, n, a.isComplex || b.isComplex);
  for (let i = 0; i < m; i++) {
    for (let j = 0; j < n; j++) {
      for (let p = 0; p < k; p++) sum.add(a, i * k + p, b, p * n + j);
      sum.store(i * n + j);
    }
  }
  return sum.result();
}

/** An enclosure of AB for all members. Entries that are zero for all of them are exactly zero. */
export function multiply(a: BallMatrix, b: BallMatrix, options: ProductOptions = {}): BallMatrix {
  return productIfLong(a, b, options) ?? shortProduct(a, b, options);
}

function shortProduct(
  a: BallMatrix,
  b: BallMatrix,
  { slices = 2, hermitian = false, rankOne = false }: ProductOptions,
): BallMatrix {
  if (a.cols !== b.rows) {
    throw new RangeError(`Cannot multiply: A is ${shapeOf(a)}, B is ${shapeOf(b)}`);
  }
  if (!(Number.isInteger(slices) && slices >= 1 && slices <= 5)) {
    throw new RangeError(`Cannot multiply: slices is ${slices}, expected a positive integer`);
  }
  if (hermitian && a.rows !== b.cols) {
    throw new RangeError(`Cannot multiply: a ${a.rows}×${b.cols} product is not Hermitian`);
  }
  const small = a.rows * a.cols * b.cols <= DIRECT_VOLUME || a.rows === 1 || b.cols === 1;
  const product = small && slices > 1
    ? (suitsColumnProduct(a, b) ? columnProduct(a, b) : directProduct(a, b))
    : splitProduct(a, b, { slices, upper: hermitian, rankOne });
  return hermitian ? mirrorInPlace(product) : product;
}
