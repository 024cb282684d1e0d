/** Argument reduction in integer arithmetic (docs/proofs/elementary.md, "Argument reduction"). */
import { exponentOf, pow2, toDyadic } from "../scalar/binary64.ts";
import { addUp, up } from "../scalar/rounding.ts";
import type { Ball } from "../scalar/scalar.ts";

/** The fractional bits of a remainder. */
const KEPT = 256;
/** The fractional bits of the constants: enough for the largest double. */
const STORED = 1024 + KEPT;
const GUARD = 32;

/** atan(1/q), or artanh(1/q) if `sign` is 1, in units of 2^−(STORED + GUARD). */
function inverseTangent(q: bigint, sign: bigint): bigint {
  let sum = 0n, power = (1n << BigInt(STORED + GUARD)) / q;
  for (let odd = 1n; power !== 0n; odd += 2n) {
    sum += power / odd;
    power = sign * power / (q * q);
  }
  return sum;
}

const FORMULAS = {
  halfPi: (): bigint => 8n * inverseTangent(5n, -1n) - 2n * inverseTangent(239n, -1n),
  log2: (): bigint => 2n * inverseTangent(3n, 1n),
};

/** π/2 or log 2. */
export type Modulus = keyof typeof FORMULAS;

const known: { [M in Modulus]?: bigint } = {};

/** The constant in units of 2^−bits, off by less than 2 of them. */
function fixedConstant(modulus: Modulus, bits: number): bigint {
  return (known[modulus] ??= FORMULAS[modulus]()) >> BigInt(STORED + GUARD - bits);
}

/** ⌊x·2^bits⌋. */
function toFixed(x: number, bits: number): bigint {
  const { mantissa, exponent } = toDyadic(x);
  return mantissa << BigInt(exponent + bits);
}

/** The numbers within `error` of `value`, both in units of 2^−KEPT. */
function fromFixed(value: bigint, error: number): Ball {
  const mid = Number(value), rest = value - BigInt(mid), low = Number(rest);
  const rad = addUp(up(Math.abs(Number(rest - BigInt(low)))), error), unit = pow2(-KEPT);
  return { mid: mid * unit, low: low * unit, rad: rad * unit };
}

/** An enclosure of the constant. */
export function modulusBall(modulus: Modulus): Ball {
  return fromFixed(fixedConstant(modulus, KEPT), 2);
}

/**
 * Writes the midpoint of a finite ball as quotient·modulus + remainder, where the remainder is at
 * most about half the modulus. The radius of x is ignored.
 */
export function reduce(x: Ball, modulus: Modulus): { quotient: bigint; remainder: Ball } {
  const extra = Math.max(0, exponentOf(x.mid), exponentOf(x.low)), bits = KEPT + extra;
  const divisor = fixedConstant(modulus, bits), value = toFixed(x.mid, bits) + toFixed(x.low, bits);
  const quotient = (2n * value + (value < 0n ? -divisor : divisor)) / (2n * divisor);
  if (quotient === 0n) return { quotient, remainder: { mid: x.mid, low: x.low, rad: 0 } };
  return { quotient, remainder: fromFixed((value - quotient * divisor) >> BigInt(extra), 19) };
}
