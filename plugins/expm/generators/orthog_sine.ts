import { tabulate } from "../../../core/linalg/dense/mod.ts";
import { byOrder } from "./order.ts";

export default byOrder({
  name: "orthog-sine",
  summary: "a symmetric orthogonal matrix of sines",
  matrix(n) {
    const angle = 2 * Math.PI / (2 * n + 1), factor = 2 / Math.sqrt(2 * n + 1);
    return tabulate(n, n, (i, j) => Math.sin((i + 1) * (j + 1) * angle) * factor);
  },
});
