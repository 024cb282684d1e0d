import { pow2 } from "../../../core/ball/scalar/mod.ts";
import { tabulate } from "../../../core/linalg/dense/mod.ts";
import { byOrder } from "./order.ts";

export default byOrder({
  name: "forsythe",
  summary: "a nilpotent Jordan block with 2^-26 in its lower left corner",
  matrix: (n) => tabulate(n, n, (i, j) => i === n - 1 && j === 0 ? pow2(-26) : j === i + 1 ? 1 : 0),
});
