import { tabulate } from "../../../core/linalg/dense/mod.ts";
import { byOrder } from "./order.ts";

export default byOrder({
  name: "poisson",
  summary: "the five-point Laplacian on a square grid; n must be a square",
  accepts: (n) => Number.isInteger(Math.sqrt(n)) || `n must be a square, got ${n}`,
  matrix(n) {
    const side = Math.sqrt(n);
    return tabulate(n, n, (i, j) => {
      const across = Math.abs(i % side - j % side);
      const steps = across + Math.abs(Math.floor(i / side) - Math.floor(j / side));
      return steps === 0 ? 4 : steps === 1 ? -1 : 0;
    });
  },
});
