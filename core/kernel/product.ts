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

/** The view that starts at entry (row, col) of the operand that `view` stands for. */
export function shifted(view: View, row: number, col: number): View {
  const { data, offset, stride, transposed } = view;
  const step = transposed ? col * stride + row : row * stride + col;
  return { data, offset: offset + step, stride, transposed };
}
