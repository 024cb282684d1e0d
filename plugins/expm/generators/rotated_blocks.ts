import { multiply, tabulate, transpose } from "../../../core/linalg/dense/mod.ts";
import { qr } from "../../../core/linalg/factor/mod.ts";
import { byOrder } from "./order.ts";

/** For k = 1, 2, …: the block [2k + 1], then the block 2k [1 −1; 1 1]. */
function blockEntry(i: number, j: number): number {
  const k = Math.floor(i / 3) + 1, row = i % 3, col = j - (i - row);
  if (row === 0) return col === 0 ? 2 * k + 1 : 0;
  if (col !== 1 && col !== 2) return 0;
  return row < col ? -2 * k : 2 * k;
}

export default byOrder({
  name: "rotated-blocks",
  summary: "normal, with eigenvalues 2k+1 and 2k(1 ± i), randomly rotated; 3 must divide n",
  accepts: (n) => n % 3 === 0 || `n must be a multiple of 3, got ${n}`,
  matrix(n, random) {
    const { q } = qr(tabulate(n, n, () => random.normal()));
    return multiply(transpose(q), multiply(tabulate(n, n, blockEntry), q));
  },
});
