/** The ball product on the kernel, by error-free splitting (docs/proofs.md, "Split products"). */
import { allocate, type Borrow, withScratch } from "../kernel/allocate.ts";
import { multiplyInto } from "../linalg/arithmetic.ts";
import { type Matrix, zeros } from "../linalg/matrix.ts";
import { BallMatrix } from "./ball_matrix.ts";
import { ldexp, pow2, sumError } from "./binary64.ts";
import { ETA, longSumUp, sumUp } from "./rounding.ts";
import { slice, type Sliced } from "./slices.ts";
import { type RadiusOptions, splitRadius } from "./split_radius.ts";

/** The products of the pieces, the exact ones first. Their sum is near the product. */
function pieceProducts(
  [left, right]: readonly [Sliced, Sliced],
  upper: boolean,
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
    multiplyInto(product, [x, y], { upper });
    return [product];
  });
}

/** One part of the result: `high + low`, with the errors added to `rad`. */
interface Sum {
  readonly high: Float64Array;
  readonly low: Float64Array;
  readonly rad: Float64Array;
}

/** Entries `from` to `to` of one row, and the row's exponent beside those of the columns. */
interface Span {
  readonly start: number;
  readonly from: number;
  readonly to: number;
  readonly exponent: number;
  readonly exponents: Int32Array;
}

/** Sums the planes with exact errors. */
function sumRow(planes: readonly Float64Array[], { high, low, rad }: Sum, span: Span): void {
  const from = span.start + span.from, to = span.start + span.to, first = planes[0];
  for (let at = from; at < to; at++) high[at] = first[at];
  for (let t = 1; t < planes.length; t++) {
    const plane = planes[t];
    for (let at = from; at < to; at++) {
      const sum = high[at] + plane[at], carry = sumError(high[at], plane[at], sum);
      const tail = low[at] + carry;
      rad[at] += Math.abs(sumError(low[at], carry, tail));
      high[at] = sum;
      low[at] = tail;
    }
  }
}

/** Normalizes a sum and undoes the scaling. Lists the entries that may have underflowed. */
function unscaleRow({ high, low }: Sum, span: Span, underflows: number[]): void {
  const { start, from, to, exponent, exponents } = span, normal = pow2(-1022);
  for (let j = from, at = start + from; j < to; j++, at++) {
    const sum = high[at] + low[at], rest = sumError(high[at], low[at], sum);
    const e = 0 - exponent - exponents[j], x = ldexp(sum, e), y = ldexp(rest, e);
    high[at] = x;
    low[at] = y;
    if ((Math.abs(x) <= normal && sum !== 0) || (rest !== 0 && Math.abs(y) <= normal)) {
      underflows.push(at);
    }
  }
}

function unscaleRadii(rad: Float64Array, terms: number, span: Span): void {
  const { start, from, to, exponent, exponents } = span;
  for (let j = from, at = start + from; j < to; j++, at++) {
    if (rad[at] !== 0) {
      rad[at] = ldexp(longSumUp(rad[at], terms), 0 - exponent - exponents[j]) + ETA;
    }
  }
}

/** AB with the given number of slices. With `upper`, entries below the diagonal are left zero. */
export function splitProduct(
  a: BallMatrix,
  b: BallMatrix,
  options: RadiusOptions & { readonly slices: number },
): BallMatrix {
  const m = a.rows, n = b.cols, complex = a.isComplex || b.isComplex;
  const { slices: count, upper } = options;
  const mid = zeros(m, n, complex), low = count > 1 ? zeros(m, n, complex) : null;
  const rad = allocate(m * n);
  withScratch((borrow) => {
    const left = slice(a, { count, byRow: true }, borrow);
    const right = slice(b, { count, byRow: false }, borrow);
    const products = pieceProducts([left, right], upper, borrow);
    const radius = splitRadius([left, right], options, borrow);
    const parts = (complex ? ["re", "im"] as const : ["re"] as const).map((part) => ({
      planes: products.map((product) => product[part]!),
      sum: { high: mid[part]!, low: low?.[part] ?? borrow(m * n).fill(0), rad },
    }));
    for (let i = 0; i < m; i++) {
      const start = i * n, from = upper ? i : 0, underflows: number[] = [];
      const span = { start, from, to: n, exponent: left.exponents[i], exponents: right.exponents };
      for (let at = start + from; at < start + n; at++) rad[at] = radius.values[at];
      for (const { planes, sum } of parts) {
        sumRow(planes, sum, span);
        unscaleRow(sum, span, underflows);
      }
      unscaleRadii(rad, radius.terms + 2 * products.length, span);
      for (const at of underflows) rad[at] = sumUp(rad[at] + 2 * ETA);
    }
  });
  return BallMatrix.fromParts(mid, rad, low);
}
