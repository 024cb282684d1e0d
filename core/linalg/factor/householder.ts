/** Products of Householder reflectors I − vvᴴ, applied a block at a time (Joffrain et al. 2006). */
import { normFrobenius } from "../dense/norms.ts";
import { hypot, TINY } from "../dense/complex.ts";
import { adjoint, identity, type Matrix, toComplex, zeros } from "../dense/matrix.ts";
import {
  adjointOf,
  assign,
  colsOf,
  type Panel,
  part,
  productInto,
  productOf,
  rowsOf,
  SUBTRACT,
  whole,
} from "../dense/panel.ts";
import { substitute } from "./triangular.ts";

/** How many reflectors make a block. */
export const BLOCK = 32;

/** The unitary matrix I − VU. */
export interface BlockReflector {
  readonly v: Panel;
  readonly u: Panel;
}

/** Returns v, of norm √2 or zero, and overwrites x by (I − vvᴴ)x, which is zero below `head`. */
function annihilate(x: Matrix, head: number): Matrix {
  const v = zeros(x.rows, 1, Boolean(x.im));
  for (let i = head + 1; i < x.rows; i++) {
    v.re[i] = x.re[i];
    x.re[i] = 0;
    if (!x.im) continue;
    v.im![i] = x.im[i];
    x.im[i] = 0;
  }
  const tail = normFrobenius(v);
  if (tail < TINY) return zeros(x.rows, 1, Boolean(x.im));
  const re = x.re[head], im = x.im ? x.im[head] : 0, lead = hypot(re, im), norm = hypot(lead, tail);
  const phaseRe = lead > 1e-307 ? re / lead : 1, phaseIm = lead > 1e-307 ? im / lead : 0;
  const root = Math.sqrt(1 + lead / norm), divisor = norm * root;
  for (let i = head + 1; i < x.rows; i++) {
    v.re[i] /= divisor;
    if (v.im) v.im[i] /= divisor;
  }
  v.re[head] = phaseRe * root;
  x.re[head] = -phaseRe * norm;
  if (x.im) {
    v.im![head] = phaseIm * root;
    x.im[head] = -phaseIm * norm;
  }
  return v;
}

/** A block of reflectors in the making: their product is I − VG⁻¹Vᴴ, G unit upper triangular. */
export class Reflectors {
  private readonly v: Panel;
  private readonly g: Panel;
  private count = 0;

  constructor(rows: number, capacity: number, complex: boolean) {
    this.v = whole(zeros(rows, capacity, complex));
    this.g = whole(zeros(capacity, capacity, complex));
  }

  /** The vectors so far. */
  get vectors(): Panel {
    return colsOf(this.v, [0, this.count]);
  }

  /**
   * Applies the reflectors so far to a column, in place, and adds one that zeroes its lower end.
   * Returns the new vector and its inner products with the earlier ones.
   */
  reduce(column: Panel): { vector: Panel; overlap: Panel } {
    const j = this.count, earlier = this.vectors;
    const x = whole(zeros(column.rows, 1, Boolean(column.im)));
    assign(x, column);
    if (j > 0) {
      const weights = productOf(adjointOf(earlier), x);
      substitute(adjointOf(part(this.g, [0, j], [0, j])), weights, { lower: true, unit: true });
      productInto(x, [earlier, weights], SUBTRACT);
    }
    const vector = whole(annihilate(x, j)), overlap = part(this.g, [0, j], [j, j + 1]);
    assign(column, x);
    assign(colsOf(this.v, [j, j + 1]), vector);
    productInto(overlap, [adjointOf(earlier), vector]);
    this.count++;
    return { vector, overlap };
  }

  /** The product, once the block is full. */
  finish(): BlockReflector {
    const u = whole(adjoint(this.v));
    substitute(this.g, u, { unit: true });
    return { v: this.v, u };
  }
}

/** C ← QᴴC. */
export function reflectRows({ v, u }: BlockReflector, c: Panel): void {
  productInto(c, [adjointOf(u), productOf(adjointOf(v), c)], SUBTRACT);
}

/** C ← CQ. */
export function reflectColumns({ v, u }: BlockReflector, c: Panel): void {
  productInto(c, [productOf(c, v), u], SUBTRACT);
}

/** The product of blocks that act on ever fewer of the last rows of `like`. */
export function accumulate(blocks: readonly BlockReflector[], like: Matrix): Matrix {
  const n = like.rows, q = like.im ? toComplex(identity(n)) : identity(n);
  for (let k = blocks.length - 1; k >= 0; k--) {
    const { v, u } = blocks[k], span = [n - v.rows, n] as const;
    const c = colsOf(rowsOf(whole(q), span), span);
    productInto(c, [v, productOf(u, c)], SUBTRACT);
  }
  return q;
}
