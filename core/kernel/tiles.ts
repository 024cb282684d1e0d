/** Spares a BLAS the zeros of triangular and banded operands, and the unwanted triangle. */
import { type Product, shifted, type View } from "./product.ts";

/** Smaller tiles would run below the library's speed. */
const TILE = 104, SMALLEST_ORDER = 256;

/** `extent` where each line is contiguous. */
function extentAlong({ data, offset, stride }: View, lines: number, k: number): number[] {
  let first = k, end = 0;
  for (let i = 0, start = offset; i < lines; i++, start += stride) {
    for (let p = 0; p < first; p++) if (data[start + p] !== 0) first = p;
    for (let p = k; p > end && p > first; p--) if (data[start + p - 1] !== 0) end = p;
  }
  return [first, Math.max(first, end)];
}

function isZero(data: Float64Array, from: number, to: number): boolean {
  for (let at = from; at < to; at++) if (data[at] !== 0) return false;
  return true;
}

/** Where a strip of `lines` rows is not zero: its first such column, and one past the last. */
function extent(view: View, lines: number, k: number): number[] {
  if (!view.transposed) return extentAlong(view, lines, k);
  const { data, offset, stride } = view;
  const isBlank = (p: number): boolean =>
    isZero(data, offset + p * stride, offset + p * stride + lines);
  let first = 0, end = k;
  while (first < end && isBlank(first)) first++;
  while (first < end && isBlank(end - 1)) end--;
  return [first, end];
}

/** Runs `whole` on the parts of a product that matter, or on all of it if most do. */
export function inTiles(product: Product, whole: (part: Product) => void): void {
  const { m, n, k, a, b, c } = product;
  if (Math.min(m, n, k) < SMALLEST_ORDER) return whole(product);
  const size = Math.max(TILE, 8 * Math.ceil(Math.max(m, n) / 80));
  const columns: number[][] = [], parts: Product[] = [], empty: Product[] = [];
  for (let j = 0; j < n; j += size) {
    const strip = { ...shifted(b, 0, j), transposed: !b.transposed };
    columns.push(extent(strip, Math.min(size, n - j), k));
  }
  for (let i = 0; i < m; i += size) {
    const rows = Math.min(size, m - i), [from, to] = extent(shifted(a, i, 0), rows, k);
    for (let j = product.upper ? i : 0; j < n;) {
      // Neighboring tiles with the same range of k make one call.
      const range = (at: number): number[] => [
        Math.max(from, columns[at / size][0]),
        Math.min(to, columns[at / size][1]),
      ];
      const [first, end] = range(j), left = j;
      do j += size; while (j < n && range(j)[0] === first && range(j)[1] === end);
      (first < end ? parts : empty).push({
        ...product,
        m: rows,
        n: Math.min(j, n) - left,
        k: end - first,
        a: shifted(a, i, first),
        b: shifted(b, first, left),
        c: shifted(c, i, left),
      });
    }
  }
  const volume = parts.reduce((sum, part) => sum + part.m * part.n * part.k, 0);
  if (volume > 0.7 * m * n * k) return whole(product);
  parts.forEach(whole);
  for (const { m, n, c } of product.accumulate ? [] : empty) {
    for (let i = 0; i < m; i++) {
      c.data.fill(0, c.offset + i * c.stride, c.offset + i * c.stride + n);
    }
  }
}
