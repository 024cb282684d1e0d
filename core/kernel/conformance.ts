/** Tests a matrix product for what the bounds assume (docs/proofs.md, "Assumptions"). */
import type { Product } from "./product.ts";

/** Large enough for a BLAS to use its threads. */
const ORDER = 192;

type Entry = (i: number, j: number) => number;

function fill(entry: Entry): Float64Array {
  const data = new Float64Array(ORDER * ORDER);
  for (let i = 0; i < ORDER; i++) for (let j = 0; j < ORDER; j++) data[i * ORDER + j] = entry(i, j);
  return data;
}

/** What is wrong with a product routine, or null if it passes. */
export function findDefect(gemm: (product: Product) => void): string | null {
  const gives = (left: Entry, right: Entry, expected: Entry): boolean => {
    const [a, b, c] = [left, right, () => NaN].map((entry) => (
      { data: fill(entry), offset: 0, stride: ORDER }
    ));
    gemm({ m: ORDER, n: ORDER, k: ORDER, a, b, c });
    return fill(expected).every((x, at) => x === c.data[at]);
  };

  // Integers whose sums need 53 bits, in rows and columns of very different scales. The classical
  // product is exact; Strassen's, which adds rows to each other, and lower precisions are not.
  const scale = (i: number): number => i % 5 < 2 ? 1 : 1237940039285380274899124224;
  const digit = (i: number): number => 2_400_001 + (i * 7919) % 2003 * 1000;
  let sum = 0, weighted = 0;
  for (let p = 0; p < ORDER; p++) {
    sum += digit(p + 5);
    weighted += digit(p) * digit(p + 5);
  }
  const classical = gives(
    (i, p) => scale(i) * (digit(i + 9) + digit(p)),
    (p, j) => digit(p + 5) * scale(j),
    (i, j) => scale(i) * scale(j) * (digit(i + 9) * sum + weighted),
  );
  if (!classical) return "it is not a classical product in double precision";

  const tiny = Number.MIN_VALUE;
  const gradual = tiny * 3 > 0 &&
    gives(
      (i, p) => p === 0 ? (i + 1) * tiny : 0,
      (_, j) => j + 1,
      (i, j) => (i + 1) * (j + 1) * tiny,
    );
  if (!gradual) return "it flushes subnormal numbers to zero";

  const nearest = gives(
    (i, p) => p === 0 ? 1 : p > 1 ? 0 : i % 2 ? 1e-30 : -1e-30,
    () => 1,
    () => 1,
  );
  return nearest ? null : "it does not round to nearest";
}
