/** Elementary operations in place, on real or complex matrices, for the reductions to companion form. */
import { type Complex, entryAt, type Matrix } from "../../core/linalg/dense/mod.ts";

/** The complex numbers 0 and 1. */
export const ZERO: Complex = { re: 0, im: 0 }, ONE: Complex = { re: 1, im: 0 };

/** −z. */
export function negative({ re, im }: Complex): Complex {
  return { re: 0 - re, im: 0 - im };
}

/** Entry (i, j). */
export function at(a: Matrix, i: number, j: number): Complex {
  return entryAt(a, i * a.cols + j);
}

/** Overwrites the entry at a row-major index. A real matrix takes the real part. */
export function put(a: Matrix, index: number, { re, im }: Complex): void {
  a.re[index] = re;
  if (a.im) a.im[index] = im;
}

/** The rows or the columns of a matrix. Factors must be real if the matrix is. */
export class Lines {
  private readonly between: number;
  private readonly along: number;
  private readonly length: number;

  constructor(private readonly a: Matrix, kind: "rows" | "columns") {
    [this.between, this.along, this.length] = kind === "rows"
      ? [a.cols, 1, a.cols]
      : [1, a.cols, a.rows];
  }

  /** Adds t times line `from` to another line. */
  add(to: number, t: Complex, from: number): void {
    if (t.re === 0 && t.im === 0) return;
    const { a: { re, im }, along, between, length } = this;
    for (let k = 0, p = to * between, q = from * between; k < length; k++, p += along, q += along) {
      re[p] += t.re * re[q];
      if (!im) continue;
      re[p] -= t.im * im[q];
      im[p] += t.re * im[q] + t.im * re[q];
    }
  }

  /** Replaces each entry of a line by its image. */
  map(line: number, image: (z: Complex) => Complex): void {
    for (let k = 0, p = line * this.between; k < this.length; k++, p += this.along) {
      put(this.a, p, image(entryAt(this.a, p)));
    }
  }

  /** Exchanges two lines. */
  swap(i: number, j: number): void {
    const { a, along, between, length } = this;
    for (let k = 0, p = i * between, q = j * between; k < length; k++, p += along, q += along) {
      const held = entryAt(a, p);
      put(a, p, entryAt(a, q));
      put(a, q, held);
    }
  }
}
