/** A sum of products of pieces, formed in place by the kernel. */
import { gemm, type View } from "../../kernel/mod.ts";
import type { Matrix } from "../../linalg/dense/matrix.ts";
import type { Run } from "./blocks.ts";
import type { Piece } from "./slices.ts";

/** The block of the result that a product adds to, and its inner order. */
export interface Place {
  readonly rows: Run;
  readonly cols: Run;
  readonly depth: number;
}

/** The sum starts at zero, whatever its matrix holds. A complex product is four real ones. */
export class PieceSum {
  isZero = true;

  /** With `upper`, the entries below the diagonal end up unspecified. */
  constructor(readonly matrix: Matrix, private readonly upper: boolean) {}

  /** Adds XY. The matrix must be complex just if a factor is. */
  add([x, y]: readonly Piece[], { rows, cols, depth }: Place): void {
    if (!x || !y || (this.upper && cols.first + cols.length <= rows.first)) return;
    const { matrix } = this, m = rows.length, n = cols.length;
    const overwrites = this.isZero && m === matrix.rows && n === matrix.cols;
    if (this.isZero && !overwrites) { for (const plane of [matrix.re, matrix.im]) plane?.fill(0); }
    this.isZero = false;
    const offset = rows.first * matrix.cols + cols.first,
      upper = this.upper && rows.first >= cols.first;
    const run = (a: View, b: View, data: Float64Array, accumulate: boolean, negate = false): void =>
      gemm({
        m,
        n,
        k: depth,
        a,
        b,
        c: { data, offset, stride: matrix.cols },
        accumulate,
        negate,
        upper,
      });
    run(x[0], y[0], matrix.re, !overwrites);
    if (x[1]) run(x[1], y[0], matrix.im!, !overwrites);
    if (y[1]) run(x[0], y[1], matrix.im!, !overwrites || x.length > 1);
    if (x[1] && y[1]) run(x[1], y[1], matrix.re, true, true);
  }
}
