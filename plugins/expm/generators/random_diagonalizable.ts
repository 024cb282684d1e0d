import { tabulate, transpose } from "../../../core/linalg/dense/mod.ts";
import { solve } from "../../../core/linalg/factor/mod.ts";
import { byOrder } from "./order.ts";

export default byOrder({
  name: "random-diagonalizable",
  summary: "W D W^-1, with W standard normal and D equally spaced from -1 to 1",
  matrix(n, random) {
    const eigenvalue = (i: number): number => -1 + 2 * i / Math.max(1, n - 1);
    for (;;) {
      // The transposed equation: Wᵀ Aᵀ = D Wᵀ. A singular draw is repeated.
      const wt = tabulate(n, n, () => random.normal());
      const at = solve(wt, tabulate(n, n, (i, j) => eigenvalue(i) * wt.re[i * n + j]));
      if (at) return transpose(at);
    }
  },
});
