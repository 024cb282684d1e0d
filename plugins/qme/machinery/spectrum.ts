/**
 * Floating-point choices of the radius ρ. At a solvent, λ²A + λB + C = (λA + T)(λI − X) with
 * T = AX + B, so the latent roots are the eigenvalues of X and the roots of the pencil λA + T.
 */
import {
  type Matrix,
  multiply,
  norm1,
  normFrobenius,
  scale,
} from "../../../core/linalg/dense/mod.ts";
import { solve } from "../../../core/linalg/factor/mod.ts";
import { flush } from "../../../engines/equations/mod.ts";

/** λA + T. */
export interface Pencil {
  readonly t: Matrix;
  readonly a: Matrix;
}

/** After this many, moduli that doubles can tell apart have come apart. */
const MAX_SQUARINGS = 50;
/** Gaps in bits: a smaller one than `least` is rounding error, and `ample` needs no more squarings. */
const GAP = { least: 1e-14, ample: 4 };
/** The estimate of the gap has settled once a squaring raises it by less than this share. */
const SETTLED = 1 / 8;
/** Powers of a non-normal matrix may keep their size up to this many times the order, then fall. */
const TRANSIENT = 16;
/** Over 2, so that ρI − X is well conditioned, and no ratio that simple equations have. */
const CLEARANCE = 2.3719;

/** log₂ ‖Mᵏ‖ / k for k = 1, 2, 4, …, which falls to the logarithm of the spectral radius. */
function* growthRates(m: Matrix): Generator<number, never> {
  let rate = 0;
  for (let weight = 1;; weight /= 2) {
    const size = normFrobenius(m);
    yield rate += weight * Math.log2(size);
    const unit = flush(scale(m, size > 0 ? 1 / size : 0));
    m = multiply(unit, unit);
  }
}

/** A radius between the eigenvalues of X and the roots of the pencil, or null if none is seen. */
export function separatingRadius(x: Matrix, { t, a }: Pencil): number | null {
  const k = solve(t, a);
  if (!k) return null;
  const own = growthRates(x), others = growthRates(k);
  let previous = -Infinity;
  for (let step = 0; step < MAX_SQUARINGS; step++) {
    const inner = own.next().value, outer = -others.next().value, gap = outer - inner;
    const settled = gap - previous < Math.abs(gap) * SETTLED;
    if (gap > GAP.ample || (gap > GAP.least && settled)) {
      const margin = Math.min(gap, GAP.ample) / 2, natural = Math.log2(2 * norm1(x) || 1);
      return 2 ** Math.min(outer - margin, Math.max(inner + margin, natural));
    }
    if (settled && 2 ** step > TRANSIENT * x.rows) break;
    previous = gap;
  }
  return null;
}

/** ‖X‖₁, which bounds its eigenvalues; for X = 0 the size of the pencil's roots, or else 1. */
export function rootScale(x: Matrix, { t, a }: Pencil): number {
  return [norm1(x), norm1(t) / norm1(a)].find((s) => s > 0 && s < Infinity) ?? 1;
}

/** A radius well outside the eigenvalues of X, and a root of the pencil only by accident. */
export function clearRadius(x: Matrix, pencil: Pencil): number {
  return CLEARANCE * rootScale(x, pencil);
}
