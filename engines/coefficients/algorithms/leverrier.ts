/** Le Verrier's method: the power sums sₖ = tr Aᵏ, then Newton's identities k·aₖ = −Σ aⱼsₖ₋ⱼ. */
import { type Complex, minus, multiply, times, trace } from "../../../core/linalg/dense/mod.ts";
import type { Algorithm } from "../polynomial.ts";
import { ONE, ZERO } from "../elementary.ts";

const leverrier: Algorithm = {
  name: "leverrier",
  summary: "traces of powers and Newton's identities; O(n⁴), unstable",
  citation: "Mahmood 1990, 3.3",
  compute(a): Complex[] {
    const sums: Complex[] = [], p = [ONE];
    for (let k = 1, power = a; k <= a.rows; k++) {
      if (k > 1) power = multiply(power, a);
      sums[k] = trace(power);
      const { re, im } = p.reduce((sum, c, j) => minus(sum, times(c, sums[k - j])), ZERO);
      p.push({ re: re / k, im: im / k });
    }
    return p;
  },
};
export default leverrier;
