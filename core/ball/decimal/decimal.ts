/** Typed constants, enclosed to twice the precision of a double. */
import { ballFromRatio } from "../scalar/ratio.ts";
import type { Ball } from "../scalar/scalar.ts";
import { nearestDouble, parseRatio } from "./decimal_exact.ts";

/**
 * A ball around the exact value of a decimal such as `-1.5e-3` or a fraction such as `1/3`. Null if
 * the text is neither, is past the limits on digits and exponent, or overflows.
 */
export function parseBall(text: string): Ball | null {
  const ratio = parseRatio(text);
  if (typeof ratio === "string" || !Number.isFinite(nearestDouble(ratio))) return null;
  return ballFromRatio(ratio[0], ratio[1]);
}
