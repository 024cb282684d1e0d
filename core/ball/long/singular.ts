/** A quick test that tells when no precision will prove a matrix nonsingular. It enters no bound. */
import type { Ratio } from "../decimal/decimal_exact.ts";
import type { BallMatrix } from "../matrix/ball_matrix.ts";
import type { Ratios } from "./long_matrix.ts";
import { exactRatios } from "./precision.ts";

/** Primes of the form 4k + 1 below 2²⁶, so that −1 has a root and products are exact in doubles. */
const PRIMES = [67108837, 67108777, 67108757];

function power(base: number, exponent: number, p: number): number {
  let result = 1;
  for (; exponent > 0; exponent >>= 1, base = base * base % p) {
    if (exponent & 1) result = result * base % p;
  }
  return result;
}

/** The entries modulo p, with a root of −1 for i. */
function reduce({ re, im }: Ratios, p: number): Float64Array {
  let base = 2;
  while (power(base, (p - 1) / 2, p) === 1) base++;
  const root = power(base, (p - 1) / 4, p),
    modulus = BigInt(p),
    inverses = new Map<bigint, number>();
  const residue = ([numerator, denominator]: Ratio): number => {
    const d = denominator % modulus;
    if (!inverses.has(d)) inverses.set(d, d === 0n ? NaN : power(Number(d), p - 2, p));
    return (Number(numerator % modulus) + p) * inverses.get(d)! % p;
  };
  return Float64Array.from(re, (x, at) => (residue(x) + (im ? root * residue(im[at]) : 0)) % p);
}

function hasDependentColumns(a: Float64Array, n: number, p: number): boolean {
  if (a.includes(NaN)) return false;
  const rows = Array.from({ length: a.length / n }, (_, i) => a.subarray(i * n, i * n + n));
  for (let k = 0; k < n; k++) {
    const at = rows.findIndex((row) => row[k] !== 0);
    if (at < 0) return true;
    const [pivot] = rows.splice(at, 1), inverse = power(pivot[k], p - 2, p);
    for (const row of rows) {
      const factor = (p - row[k]) * inverse % p;
      for (let j = k + 1; factor !== 0 && j < n; j++) {
        const sum = row[j] + factor * pivot[j];
        row[j] = sum - Math.floor(sum / p) * p;
      }
    }
  }
  return false;
}

/** Whether a matrix is known exactly, and its columns are dependent modulo three primes. */
export function seemsSingular(a: BallMatrix): boolean {
  const ratios = exactRatios(a);
  return ratios !== null && PRIMES.every((p) => hasDependentColumns(reduce(ratios, p), a.cols, p));
}
