import { tabulate } from "../../../core/linalg/dense/mod.ts";
import { byOrder } from "./order.ts";

function entry(n: number, i: number, j: number): number {
  if (i === 0) return 1 / Math.sqrt(n);
  return j > i ? 0 : (j < i ? 1 : -i) / Math.sqrt(i * (i + 1));
}

export default byOrder({
  name: "helmert",
  summary: "the orthogonal Helmert matrix",
  matrix: (n) => tabulate(n, n, (i, j) => entry(n, i, j)),
});
