/** Sums of products of long entries, each rounded on its own (docs/proofs/long.md, "Sums"). */
import {
  centerSizes,
  limbsFor,
  type LongMatrix,
  placeOf,
  unlessZero,
  upperSizes,
} from "./long_matrix.ts";
import { Register, zeroNumbers } from "./register.ts";
import { Shifter } from "./shifter.ts";
import { SizeSum, zeroSizes } from "./sizes.ts";

/** How a factor's row-major index moves with the result's row and column, and along the sum. */
type Strides = readonly [down: number, across: number, along: number];

/** The products x·y that one pair of matrices contributes to each entry. A short y is faster. */
interface Term {
  readonly x: LongMatrix;
  readonly y: LongMatrix;
  readonly xStrides: Strides;
  readonly yStrides: Strides;
}

/** The places kept below those of the result, so that the terms' truncations do not show. */
const GUARD = 2;

function sumOfProducts(rows: number, cols: number, count: number, terms: Term[]): LongMatrix {
  const slices = Math.max(...terms.flatMap(({ x, y }) => [x.slices, y.slices]));
  const size = rows * cols, length = limbsFor(slices), re = zeroNumbers(size, length);
  const im = terms.some(({ x, y }) => x.im || y.im) ? zeroNumbers(size, length) : null;
  const rad = zeroSizes(size),
    real = new Register(length + GUARD),
    imaginary = new Register(length + GUARD);
  const xSizes = terms.map(({ x, y }) => y.rad && centerSizes(x));
  const ySizes = terms.map(({ x, y }) => x.rad && upperSizes(y));
  const error = new SizeSum();
  for (let at = 0; at < size; at++) {
    const i = (at / cols) | 0, j = at - i * cols;
    let highest = -Infinity;
    for (let t = 0; t < terms.length; t++) {
      const { x, y, xStrides, yStrides } = terms[t];
      let p = i * xStrides[0] + j * xStrides[1], q = i * yStrides[0] + j * yStrides[1];
      for (let step = 0; step < count; step++, p += xStrides[2], q += yStrides[2]) {
        highest = Math.max(highest, placeOf(x, p) + placeOf(y, q));
        if (y.rad) error.addProduct(xSizes[t]!, p, y.rad, q);
        if (x.rad) error.addProduct(x.rad, p, ySizes[t]!, q);
      }
    }
    if (highest > -Infinity) {
      real.open(highest);
      if (im) imaginary.open(highest);
      for (let t = 0; t < terms.length; t++) {
        const { x, y, xStrides, yStrides } = terms[t];
        let p = i * xStrides[0] + j * xStrides[1], q = i * yStrides[0] + j * yStrides[1];
        for (let step = 0; step < count; step++, p += xStrides[2], q += yStrides[2]) {
          real.addProduct(x.re, p, y.re, q, 1);
          if (x.im) imaginary.addProduct(x.im, p, y.re, q, 1);
          if (y.im) imaginary.addProduct(x.re, p, y.im, q, 1);
          if (x.im && y.im) real.addProduct(x.im, p, y.im, q, -1);
        }
      }
      real.store(re, at, error);
      if (im) imaginary.store(im, at, error);
    }
    error.store(rad, at);
  }
  return { rows, cols, slices, re, im, rad: unlessZero(rad) };
}

/** The sum of the entrywise products x∘y. A single row or column of a y stands for all. */
export function longCombine(
  pairs: readonly (readonly [x: LongMatrix, y: LongMatrix])[],
): LongMatrix {
  const { rows, cols } = pairs[0][0];
  const terms = pairs.map(([x, y]): Term => {
    const yStrides = [y.rows === 1 ? 0 : y.cols, y.cols === 1 ? 0 : 1, 0] as const;
    return { x, y, xStrides: [cols, 1, 0], yStrides };
  });
  return sumOfProducts(rows, cols, 1, terms);
}

/** The entrywise product. */
export function longHadamard(a: LongMatrix, b: LongMatrix): LongMatrix {
  return longCombine([[a, b]]);
}

/** AB, each entry to the full precision relative to its own largest term. */
export function directProduct(a: LongMatrix, b: LongMatrix): LongMatrix {
  const term: Term = { x: a, y: b, xStrides: [a.cols, 0, 1], yStrides: [0, 1, b.cols] };
  return sumOfProducts(a.rows, b.cols, a.cols, [term]);
}

function unit(sign: 1 | -1): LongMatrix {
  const re = { length: 1, limbs: Int32Array.of(sign), places: Float64Array.of(0) };
  return { rows: 1, cols: 1, slices: 0, re, im: null, rad: null };
}

/** A ± B. */
export function longSum(a: LongMatrix, sign: 1 | -1, b: LongMatrix): LongMatrix {
  return longCombine([[a, unit(1)], [b, unit(sign)]]);
}

/** The matrix of aᵢⱼ·2^(rowExponents[i] + colExponents[j]), for integer exponents. */
export function longScale(
  a: LongMatrix,
  rowExponents: ArrayLike<number>,
  colExponents: ArrayLike<number>,
): LongMatrix {
  const size = a.rows * a.cols, rad = zeroSizes(size), error = new SizeSum();
  const parts = (a.im ? [a.re, a.im] : [a.re]).map((from) => ({
    from,
    to: zeroNumbers(size, Math.min(from.length, limbsFor(a.slices)) + 1),
    shifter: new Shifter(from.length),
  }));
  for (let i = 0, at = 0; i < a.rows; i++) {
    for (let j = 0; j < a.cols; j++, at++) {
      const exponent = rowExponents[i] + colExponents[j];
      if (a.rad) error.addScaled(a.rad, at, exponent);
      for (let p = 0; p < parts.length; p++) {
        const { from, to, shifter } = parts[p];
        if (from.places[at] === -Infinity) continue;
        shifter.load(from, at);
        shifter.store(from.places[at] + shifter.shift(exponent), to, at, error);
      }
      error.store(rad, at);
    }
  }
  return { ...a, re: parts[0].to, im: parts[1]?.to ?? null, rad: unlessZero(rad) };
}
