/**
 * If R ≈ A⁻¹ makes |I − RA| a contraction, A is nonsingular and the error of an approximation is
 * bounded by R times its residual (Krawczyk; Rump). Where A is too ill-conditioned for that, RA is
 * still better conditioned by about 1e16, and RAX = RB has the same solution once RA is proved
 * nonsingular. See docs/proofs.md, "Linear systems".
 */
import { BallMatrix, intersect } from "../../core/ball/matrix/mod.ts";
import { multiply } from "../../core/ball/product/mod.ts";
import { solve } from "../../core/ball/verify/mod.ts";
import { inverse } from "../../core/linalg/factor/mod.ts";
import {
  defineMethod,
  failed,
  maxRadius,
  normwiseDigits,
  verified,
} from "../../core/plugin/mod.ts";
import problem, { type LinsolveInput } from "./problem.ts";

const REFINEMENTS = 40;

function preconditioned({ a, b }: LinsolveInput): BallMatrix | null {
  // A pivot that happens to be exactly zero goes away when the entries move in their last bits.
  const nudged = { ...a.mid, re: a.mid.re.map((x, i) => x * (1 + (i * i % 7) * Number.EPSILON)) };
  const approximation = inverse(a.mid) ?? inverse(nudged),
    options = { slices: 5, refinements: REFINEMENTS };
  if (!approximation) return null;
  const r = BallMatrix.exact(approximation);
  return solve(multiply(r, a, options), multiply(r, b, options), options);
}

export default defineMethod({
  problem,
  name: "auto",
  kind: "enclosure",
  summary: "iterative refinement with accurate residuals, and a contraction proof",
  run(input, _, { digits }) {
    const { a, b } = input, exact = a.isPoint() && b.isPoint();
    const enough = (x: BallMatrix | null): boolean =>
      x !== null && x.isFinite() && normwiseDigits(x) >= Math.min(digits + 0.1, 17);
    let x = solve(a, b, { slices: 2, refinements: REFINEMENTS });
    if (x && !enough(x)) {
      const sharper = solve(a, b, { slices: 4, refinements: REFINEMENTS });
      x = sharper ? intersect(x, sharper) : x;
    }
    if (!x || (exact && !enough(x))) {
      const other = preconditioned(input);
      x = x && other ? intersect(x, other) : x ?? other;
    }
    if (!x) {
      const wide = a.isPoint() ? "" : ", or its radii admit a singular matrix";
      return failed(`A is not proved nonsingular: it is singular or too close to it${wide}`);
    }
    const cause = maxRadius(x) < 1e-305
      ? "underflow"
      : exact
      ? "the condition of A"
      : "the radii of the input (decimals as typed have some, unless read with --as-double)";
    const notes = enough(x) ? undefined : [`The digits are limited by ${cause}.`];
    return verified(x, ["exists", "unique"], { notes });
  },
});
