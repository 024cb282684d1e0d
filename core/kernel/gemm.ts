/** A row-major block of `data`: entry (i, j) is at `offset + i * stride + j`. */
export interface View {
  readonly data: Float64Array;
  readonly offset: number;
  readonly stride: number;
  /** For an operand: use the block's transpose. */
  readonly transposed?: boolean;
}

/** The update C ← C ± AB or C ← ±AB, where C is m×n and the inner dimension is k. */
export interface Product {
  readonly m: number;
  readonly n: number;
  readonly k: number;
  readonly a: View;
  readonly b: View;
  /** May lie in the same array as an operand, but must not overlap it. */
  readonly c: View;
  /** Add to C, where the default overwrites it. */
  readonly accumulate?: boolean;
  /** Use −AB. */
  readonly negate?: boolean;
  /** Only entries on and above the diagonal are wanted; the others end up unspecified. */
  readonly upper?: boolean;
}

/** The classical real matrix product. */
export function gemm({ m, n, k, a, b, c, accumulate, negate }: Product): void {
  const [ai, ak] = a.transposed ? [1, a.stride] : [a.stride, 1];
  const [bk, bj] = b.transposed ? [1, b.stride] : [b.stride, 1];
  for (let i = 0; i < m; i++) {
    const row = c.offset + i * c.stride;
    if (!accumulate) c.data.fill(0, row, row + n);
    for (let p = 0; p < k; p++) {
      const x = (negate ? -1 : 1) * a.data[a.offset + i * ai + p * ak];
      for (let j = 0; j < n; j++) c.data[row + j] += x * b.data[b.offset + p * bk + j * bj];
    }
  }
}
