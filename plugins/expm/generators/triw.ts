import { tabulate } from "../../../core/linalg/dense/mod.ts";
import { byOrder } from "./order.ts";

export default byOrder({
  name: "triw",
  summary: "upper triangular and defective: 1 on the diagonal, -1 above it",
  matrix: (n) => tabulate(n, n, (i, j) => j === i ? 1 : j > i ? -1 : 0),
});
