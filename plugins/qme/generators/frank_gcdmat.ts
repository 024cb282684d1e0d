import { BallMatrix } from "../../../core/ball/matrix/mod.ts";
import { tabulate } from "../../../core/linalg/dense/mod.ts";
import { defineGenerator, type Generator, type Given, param } from "../../../core/plugin/mod.ts";

function gcd(a: number, b: number): number {
  return b === 0 ? a : gcd(b, a % b);
}

const frankGcdmat: Generator = defineGenerator({
  name: "frank-gcdmat",
  problems: ["qme"],
  summary: "A = I, Frank's matrix B and C = gcd(i, j) (Hashemi and Dehghan, third example)",
  params: { n: param.integer(20, "the order", { min: 1 }) },
  generate({ n }): Given {
    const B = BallMatrix.exact(tabulate(n, n, (i, j) => j >= i - 1 ? n - Math.max(i, j) : 0));
    const C = BallMatrix.exact(tabulate(n, n, (i, j) => gcd(i + 1, j + 1)));
    return { matrices: { A: BallMatrix.identity(n), B, C } };
  },
});
export default frankGcdmat;
