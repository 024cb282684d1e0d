/** Scaling by a power of two, so that an iteration is far from overflow and underflow. */
import { maxAbs } from "./norms.ts";
import type { Matrix } from "./matrix.ts";

/** The power of two to divide by: 1 for entries of ordinary size, NaN if one is not finite. */
export function rangeUnit(a: Matrix): number {
  const largest = maxAbs(a);
  if (!Number.isFinite(largest)) return NaN;
  if (largest === 0 || (largest > 1e-30 && largest < 1e30)) return 1;
  return 2 ** Math.max(-1000, Math.min(1000, Math.round(Math.log2(largest))));
}
