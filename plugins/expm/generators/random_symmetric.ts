import { tabulate } from "../../../core/linalg/dense/mod.ts";
import { byOrder } from "./order.ts";

export default byOrder({
  name: "random-symmetric",
  summary: "symmetric, with standard normal entries",
  matrix(n, random) {
    const upper = tabulate(n, n, (i, j) => j >= i ? random.normal() : 0).re;
    return tabulate(n, n, (i, j) => upper[Math.min(i, j) * n + Math.max(i, j)]);
  },
});
