import { tabulate } from "../../../core/linalg/dense/mod.ts";
import { byOrder } from "./order.ts";

function entry(i: number, j: number): number {
  if (j === i) return -(2 * i + 5);
  if (j === i + 1) return j + 1;
  return j === i - 1 ? 1 / (i + 1) : 0;
}

export default byOrder({
  name: "lesp",
  summary: "tridiagonal, with real eigenvalues whose condition grows exponentially",
  matrix: (n) => tabulate(n, n, entry),
});
