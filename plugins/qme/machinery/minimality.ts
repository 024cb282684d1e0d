/**
 * Minimality of a solvent that is too far from normal for its own proof to show it. With
 * T = AX + B, the other latent roots are the reciprocals of the eigenvalues of −T⁻¹A. So X is
 * minimal if ρ(X)·ρ(T⁻¹A) < 1, which follows from ‖Xᵏ‖·‖(T⁻¹A)ᵏ‖ < 1 for one k, in any two bases.
 */
import { add, type BallMatrix, normInfUp, scaleByPow2 } from "../../../core/ball/matrix/mod.ts";
import { multiply } from "../../../core/ball/product/mod.ts";
import { exponentOf, mulUp } from "../../../core/ball/scalar/mod.ts";
import { solve } from "../../../core/ball/verify/mod.ts";
import { precisionFor, tamed, untamed } from "../../../engines/equations/mod.ts";
import type { QmeInput } from "../input.ts";

/** A gap that needs powers beyond 2¹⁶ is narrower than such ill-conditioned roots can be placed. */
const MAX_SQUARINGS = 16;
/** Above this order the products cost more than the proof of the solvent did. */
const LARGEST_ORDER = 200;

/** True proves ρ(X)·ρ(K) < 1 for all members. */
export function hasContractingPowers(x: BallMatrix, k: BallMatrix): boolean {
  for (let step = 0; step <= MAX_SQUARINGS; step++) {
    const [p, q] = [x, k].map(normInfUp), product = mulUp(p, q);
    if (!(product >= 1 && product < Infinity)) return product < 1;
    // Factors that cancel in the product keep either power from overflowing alone.
    const e = (exponentOf(q) - exponentOf(p)) >> 1;
    [x, k] = [scaleByPow2(x, e), scaleByPow2(k, -e)].map((m) => multiply(m, m, { slices: 5 }));
  }
  return false;
}

/** True proves that every solvent in x, of every member of the input, is minimal. */
export function isMinimal({ a, b }: QmeInput, x: BallMatrix): boolean {
  if (x.rows > LARGEST_ORDER) return false;
  const precision = precisionFor(x, 0), k = solve(add(multiply(a, x, precision), b), a, precision);
  if (!k?.isFinite()) return false;
  const given = [x, k];
  for (let last = given.map(untamed); !hasContractingPowers(last[0].matrix, last[1].matrix);) {
    const next = given.map((m, i) => tamed(m, last[i]));
    if (next.every((m) => m === null)) return false;
    last = next.map((m, i) => m ?? last[i]);
  }
  return true;
}
