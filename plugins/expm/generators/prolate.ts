import { tabulate } from "../../../core/linalg/dense/mod.ts";
import { byOrder } from "./order.ts";

function band(k: number): number {
  return k === 0 ? 0.5 : Math.sin(0.5 * Math.PI * k) / (Math.PI * k);
}

export default byOrder({
  name: "prolate",
  summary: "symmetric Toeplitz (w = 1/4), with eigenvalues clustered at 0 and 1",
  matrix: (n) => tabulate(n, n, (i, j) => band(Math.abs(i - j))),
});
