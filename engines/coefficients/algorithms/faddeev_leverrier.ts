/** Faddeev's form of Le Verrier's method: B₀ = I, aₖ = −tr(ABₖ₋₁)/k, Bₖ = ABₖ₋₁ + aₖI. */
import { addIdentity, type Complex, multiply, trace } from "../../../core/linalg/dense/mod.ts";
import type { Algorithm } from "../polynomial.ts";
import { ONE } from "../elementary.ts";

const faddeevLeverrier: Algorithm = {
  name: "faddeev-leverrier",
  summary: "the recurrence of the adjugate; O(n⁴), exact on small integers, otherwise unstable",
  citation: "Mahmood 1990, 3.4",
  compute(a): Complex[] {
    const p = [ONE];
    for (let k = 1, product = a; k <= a.rows; k++) {
      if (k > 1) product = multiply(a, addIdentity(product, p[k - 1]));
      const { re, im } = trace(product);
      p.push({ re: 0 - re / k, im: 0 - im / k });
    }
    return p;
  },
};
export default faddeevLeverrier;
