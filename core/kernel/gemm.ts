import { blas } from "./native/blas.ts";
import type { Product, View } from "./product.ts";
import { wasmGemm } from "./wasm/gemm.ts";
import { wasmGemv } from "./wasm/gemv.ts";

export type { Product, View };

/** Below these numbers of multiply-adds, calling a kernel or loading a library does not pay. */
const KERNEL_VOLUME = 1000, GEMV_VOLUME = 3000, BLAS_VOLUME = 30_000;

function checkView({ data, offset, stride, transposed }: View, rows: number, cols: number): void {
  const lines = transposed ? cols : rows, length = transposed ? rows : cols;
  const fits = offset >= 0 && offset + (lines - 1) * stride + length <= data.length;
  if (!fits || stride < length) {
    throw new RangeError(`Cannot multiply: a ${rows}×${cols} operand does not fit its array`);
  }
}

function loopGemm({ m, n, k, a, b, c, accumulate, negate }: Product): void {
  const aDown = a.transposed ? 1 : a.stride, aAcross = a.transposed ? a.stride : 1;
  const bDown = b.transposed ? 1 : b.stride, bAcross = b.transposed ? b.stride : 1;
  const x = a.data, y = b.data, z = c.data;
  for (let i = 0; i < m; i++) {
    for (let j = 0, at = c.offset + i * c.stride; j < n; j++, at++) {
      let sum = 0, p = a.offset + i * aDown, q = b.offset + j * bAcross;
      for (let step = 0; step < k; step++, p += aAcross, q += bDown) sum += x[p] * y[q];
      z[at] = (accumulate ? z[at] : 0) + (negate ? -sum : sum);
    }
  }
}

/**
 * The classical real matrix product, on the best backend for its size. Terms are summed in any
 * order, fused or not, and a term with a zero factor may be skipped.
 */
export function gemm(product: Product): void {
  const { m, n, k } = product, volume = m * n * k;
  if (volume < KERNEL_VOLUME) return loopGemm(product);
  checkView(product.a, m, k);
  checkView(product.b, k, n);
  checkView(product.c, m, n);
  if (m === 1 || n === 1) return volume < GEMV_VOLUME ? loopGemm(product) : wasmGemv(product);
  const library = volume >= BLAS_VOLUME ? blas() : null;
  if (library) library.gemm(product);
  else wasmGemm(product);
}
