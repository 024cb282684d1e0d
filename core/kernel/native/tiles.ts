/** Spares a BLAS the zeros of triangular and banded operands, and the unwanted triangle. */
import { type Product, shifted, type View } from "../product.ts";

/** Smaller tiles would run below the library's speed. */
const TILE = 104, SMALLEST_ORDER = 256;

/** Where a strip of `lines` rows is not zero: its first such column, and one past the last. */
function extent({ data, offset, stride, transposed }: View, lines: number, k: number): number[] {
  const down = transposed ? 1 : stride, across = transposed ? stride : 1;
  const isZero = (p: number): boolean => {
    for (let i = 0, at = offset + p * across; i < lines; i++, at += down) {
      if (data[at] !== 0) return false;
    }
    return true;
  };
  let first = 0, end = k;
  while (first < end && isZero(first)) first++;
  while (first < end && isZero(end - 1)) end--;
  return [first, end];
}

/** Runs `whole` on the parts of a product that matter, or on all of it if most do. */
export function inTiles(product: Product, whole: (part: Product) => void): void {
  const { m, n, k, a, b, c } = product;
  if (Math.min(m, n, product.upper ? n : k) < SMALLEST_ORDER) return whole(product);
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
