/**
 * Bounds of a deviation, and of its images (docs/proofs/uncertain.md, "Sizes"). The entries of a
 * solution cannot all be extreme at once, which a bound of the Frobenius norm can tell.
 */
import {
  BallMatrix,
  hadamard,
  magnitude,
  normFrobeniusUp,
  productUp,
  roughNorm2Up,
} from "../../../core/ball/matrix/mod.ts";
import { addUp, divUp, ETA, longSumUp, mulUp, sqrtUp } from "../../../core/ball/scalar/mod.ts";
import { norm2Up } from "../../../core/ball/verify/mod.ts";
import { fromPlanes, type Matrix, tabulate, transpose } from "../../../core/linalg/dense/mod.ts";

/** |Δ| ≤ entries and ‖Δ‖_F ≤ norm. */
export interface Size {
  readonly entries: Matrix;
  readonly norm: number;
}

/** The relative slack allowed to a bound of a 2-norm. */
const NORM_SLACK = 0.02;

/** The size with these entries, and with the norm that they imply if no smaller one is known. */
export function sized(entries: Matrix, norm = Infinity): Size {
  return { entries, norm: Math.min(norm, normFrobeniusUp(BallMatrix.exact(entries))) };
}

/** The size of fg, by |fg| ≤ |f||g| and ‖fg‖_F ≤ min(‖f‖₂‖g‖_F, ‖f‖_F‖g‖₂). */
export function productSize([f, g]: readonly Size[]): Size {
  const [f2, g2] = [f, g].map((x) => Math.min(x.norm, roughNorm2Up(BallMatrix.exact(x.entries))));
  return sized(productUp(f.entries, g.entries), Math.min(mulUp(f2, g.norm), mulUp(f.norm, g2)));
}

/** Bounds of the Euclidean norms of the rows of a real matrix. */
export function rowNormsUp({ rows, cols, re }: Matrix): Float64Array {
  return tabulate(rows, 1, (i) => {
    let sum = 0;
    for (let at = i * cols; at < (i + 1) * cols; at++) sum += re[at] * re[at];
    return sqrtUp(addUp(longSumUp(sum, 2 * cols), cols * ETA));
  }).re;
}

/** A column that bounds |G·vec Δ|, from bounds of |G| and of the norms of its rows. */
export function imageEntries(moduli: Matrix, rowNorms: Float64Array, delta: Size): Matrix {
  const column = fromPlanes({ rows: moduli.cols, cols: 1 }, delta.entries.re, null);
  const { re } = productUp(moduli, column);
  return tabulate(moduli.rows, 1, (i) => Math.min(re[i], mulUp(rowNorms[i], delta.norm)));
}

/** A bound of ‖G‖₂. */
export function gainUp(g: BallMatrix): number {
  return norm2Up(g, NORM_SLACK);
}

/**
 * A bound of ‖Gδ‖ for |δ| ≤ r. For any weights w that are positive where r is, it is
 * ‖G·diag(w)‖₂·‖r/w‖. With w² = r over the norm of the column it never exceeds Σ rⱼ‖gⱼ‖.
 */
export function boxGainUp(g: BallMatrix, { re: r }: Matrix): number {
  const columns = rowNormsUp(transpose(magnitude(g)));
  const weights = tabulate(1, r.length, (_, j) => Math.sqrt(r[j]) / Math.sqrt(columns[j]));
  const quotients = tabulate(1, r.length, (_, j) => r[j] === 0 ? 0 : divUp(r[j], weights.re[j]));
  return mulUp(gainUp(hadamard(g, BallMatrix.exact(weights))), sized(quotients).norm);
}
