import { tabulate } from "../../../core/linalg/dense/mod.ts";
import { byOrder } from "./order.ts";

export default byOrder({
  name: "ris",
  summary: "symmetric Hankel, with eigenvalues clustered at -pi/2 and pi/2",
  matrix: (n) => tabulate(n, n, (i, j) => 0.5 / (n - i - j - 0.5)),
});
