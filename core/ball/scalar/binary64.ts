/** Exact facts about doubles: exponents, powers of two and error-free transformations. */

const bits = new DataView(new ArrayBuffer(8));
const POWERS = new Float64Array(2098);
for (let i = 0, x = Number.MIN_VALUE; i < POWERS.length; i++, x *= 2) POWERS[i] = x;

/** 2ᵉ exactly, for an integer e from −1074 to 1023. */
export function pow2(e: number): number {
  return POWERS[e + 1074];
}

/** The integer e with 2ᵉ ≤ |x| < 2ᵉ⁺¹; −1075 for zero, and 1024 for an infinity or NaN. */
export function exponentOf(x: number): number {
  if (x === 0) return -1075;
  bits.setFloat64(0, x);
  const biased = (bits.getUint16(0) >> 4) & 0x7ff;
  return biased > 0 ? biased - 1023 : exponentOf(x * pow2(64)) - 64;
}

/** x·2ᵉ for any integer e: exact unless it overflows or is subnormal, then off by less than η. */
export function ldexp(x: number, e: number): number {
  if (e >= -1022 && e <= 1023) return x * POWERS[(e | 0) + 1074];
  return farLdexp(x, e);
}

/** In steps, apart from `ldexp` so that the compiler inlines that. */
function farLdexp(x: number, e: number): number {
  if (e !== e) return NaN;
  const step = e > 0 ? 1023 : -1022;
  return ldexp(x * pow2(step), Math.max(-2200, Math.min(2200, e)) - step);
}

/** A finite double as mantissa·2^exponent, exactly. */
export function toDyadic(x: number): { mantissa: bigint; exponent: number } {
  const exponent = x === 0 ? 0 : Math.max(exponentOf(x) - 52, -1074);
  return { mantissa: BigInt(ldexp(x, -exponent)), exponent };
}

/** a + b − sum exactly, where sum is the computed a + b (Knuth). Not finite after an overflow. */
export function sumError(a: number, b: number, sum: number): number {
  const fromB = sum - a;
  return (a - (sum - fromB)) + (b - fromB);
}

/** From this size of a product on, `productError` is exact. */
export const EXACT_PRODUCT_FLOOR: number = pow2(-960);
const SPLITTER = 134217729;
const SHIFT = 18446744073709551616;

/**
 * ab − product, where product is the computed ab (Dekker, Veltkamp). Exact if |product| is at least
 * `EXACT_PRODUCT_FLOOR`; not finite if the product overflows, or nearly does.
 */
export function productError(a: number, b: number, product: number): number {
  // The splitting of a factor near overflow would overflow.
  if (Math.abs(a) > 1e299) {
    a /= SHIFT;
    b *= SHIFT;
  } else if (Math.abs(b) > 1e299) {
    b /= SHIFT;
    a *= SHIFT;
  }
  const sa = SPLITTER * a, aHigh = sa - (sa - a), aLow = a - aHigh;
  const sb = SPLITTER * b, bHigh = sb - (sb - b), bLow = b - bHigh;
  return aLow * bLow - (((product - aHigh * bHigh) - aLow * bHigh) - aHigh * bLow);
}

/**
 * What is wrong with the arithmetic at this moment, or null. Native code in the process, such as a
 * library linked with -ffast-math, can switch it to modes in which no bound holds. The operands come
 * from a table, so that the compiler cannot work the answers out beforehand.
 */
export function arithmeticDefect(): string | null {
  if (!(3 * pow2(-1074) > 0)) return "flushes subnormal numbers to zero";
  return 1 + pow2(-60) === 1 && 1 - pow2(-60) === 1 ? null : "does not round to nearest";
}
