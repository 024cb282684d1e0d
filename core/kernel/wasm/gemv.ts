/** Products with a single row or column, which would not repay the packing of `gemm.ts`. */
import { allocate } from "../memory/allocate.ts";
import { scoped } from "../memory/scope.ts";
import type { Product } from "../product.ts";
import { runPass } from "./pass.ts";
import { allRows, block, eachRow, UPDATE, WRITE } from "./slot.ts";

/** The product for m = 1 or n = 1. */
export function wasmGemv({ m, n, k, a, b, c, accumulate, negate }: Product): void {
  const isColumn = n === 1, count = isColumn ? m : n;
  const matrix = isColumn ? a : b, vector = isColumn ? b : a;
  const xStep = isColumn !== Boolean(vector.transposed) ? vector.stride : 1;
  const yStep = isColumn ? c.stride : 1, from = vector.data, to = c.data;
  scoped(() => {
    const x = allocate(k), y = allocate(count);
    for (let p = 0; p < k; p++) x[p] = from[vector.offset + p * xStep];
    if (isColumn !== Boolean(matrix.transposed)) {
      const slots = [block(matrix, k), allRows(x), eachRow(y, 1, WRITE)];
      runPass("dotRows", { rows: count, cols: k, slots });
    } else {
      const slots = [block(matrix, count), eachRow(x, 1), allRows(y, UPDATE)];
      runPass("sumRows", { rows: k, cols: count, slots, byColumns: true });
    }
    for (let i = 0, at = c.offset; i < count; i++, at += yStep) {
      to[at] = (accumulate ? to[at] : 0) + (negate ? -y[i] : y[i]);
    }
  });
}
