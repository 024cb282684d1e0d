/**
 * The determinant of exact rationals: each row is cleared of denominators, and the integer
 * determinant is found modulo primes whose product exceeds twice Hadamard's bound.
 */
import type { Ratios } from "../../../core/ball/long/mod.ts";
import { bitLength } from "../../../core/ball/scalar/mod.ts";
import { stage } from "../../../core/plugin/mod.ts";
import { type PrimeField, primeFields } from "../../../engines/modular/mod.ts";

/** About the bits of one prime, for estimating how many are needed. */
const PRIME_BITS = 22;
/** Reducing 64 bits of an entry takes about as long as this many multiplications. */
const REDUCTION_WORK = 10;

/** det A = det(re + i·im)·numerator/denominator, and |det(re + i·im)| ≤ 2^bits. */
export interface Plan {
  readonly n: number;
  readonly parts: readonly (readonly bigint[])[];
  readonly numerator: bigint;
  readonly denominator: bigint;
  readonly bits: number;
  /** About the number of multiplications. */
  readonly work: number;
}

function gcd(a: bigint, b: bigint): bigint {
  while (b !== 0n) [a, b] = [b, a % b];
  return a < 0n ? -a : a;
}

/** The integer matrix behind a square matrix of rationals. */
export function planExact({ rows: n, re, im }: Ratios): Plan {
  const planes = im ? [re, im] : [re], parts = planes.map((): bigint[] => []);
  let numerator = 1n, denominator = 1n, bits = 0;
  for (let i = 0; i < n; i++) {
    const row = planes.flatMap((plane) => plane.slice(i * n, i * n + n));
    const common = row.reduce((lcm, [, q]) => lcm % q === 0n ? lcm : lcm / gcd(lcm, q) * q, 1n);
    const cleared = row.map(([p, q]) => p * (common / q));
    const content = cleared.reduce((g, x) => gcd(x, g), 0n) || 1n;
    const reduced = cleared.map((x) => x / content), shared = gcd(content, common);
    reduced.forEach((x, at) => parts[at < n ? 0 : 1].push(x));
    numerator *= content / shared;
    denominator *= common / shared;
    bits += bitLength(reduced.reduce((sum, x) => sum + x * x, 0n)) / 2;
  }
  const perPrime = parts.length * n * n * (n / 3 + REDUCTION_WORK * (1 + bits / n / 64));
  return { n, parts, numerator, denominator, bits, work: Math.ceil(bits / PRIME_BITS) * perPrime };
}

/** Overwrites the residues. An entry gathers fewer than n products before it is reduced. */
function eliminate(a: Float64Array, n: number, field: PrimeField): number {
  const rows = Array.from({ length: n }, (_, i) => a.subarray(i * n, i * n + n));
  let product = 1;
  for (let k = 0; k < n; k++) {
    const at = rows.findIndex((row) => field.reduce(row[k]) !== 0);
    if (at < 0) return 0;
    const [pivot] = rows.splice(at, 1);
    for (let j = k; j < n; j++) pivot[j] = field.reduce(pivot[j]);
    product = field.reduce(product * (at % 2 ? -pivot[k] : pivot[k]));
    const inverse = field.invert(pivot[k]);
    for (const row of rows) {
      const factor = field.reduce(field.reduce(row[k]) * inverse);
      if (factor === 0) continue;
      for (let j = k + 1; j < n; j++) row[j] -= factor * pivot[j];
    }
  }
  return product;
}

/** The real and, if any, the imaginary part modulo a prime, in which i has two images. */
function partsModulo({ n, parts }: Plan, field: PrimeField): number[] {
  const p = BigInt(field.p);
  const [x, y] = parts.map((part) => {
    const residues = new Float64Array(n * n);
    for (let at = 0; at < n * n; at++) residues[at] = field.reduce(Number(part[at] % p));
    return residues;
  });
  if (!y) return [eliminate(x, n, field)];
  const unit = field.imaginaryUnit(), half = field.invert(2);
  const [plus, minus] = [unit, -unit].map((i) =>
    eliminate(x.map((value, at) => field.reduce(value + i * y[at])), n, field)
  );
  return [(plus + minus) * half, (plus - minus) * field.reduce(-half * unit)].map((z) =>
    field.reduce(z)
  );
}

/** The determinant as a 1×1 matrix, or null if there are too few small primes. */
export function exactDeterminant(plan: Plan): Ratios | null {
  const known = plan.parts.map(() => 0n);
  let modulus = 1n;
  stage("computing modulo primes");
  for (const field of primeFields(plan.n + 2)) {
    const p = BigInt(field.p), lift = field.invert(field.reduce(Number(modulus % p)));
    partsModulo(plan, field).forEach((residue, k) => {
      const gap = field.reduce(residue - Number(known[k] % p));
      known[k] += modulus * BigInt(field.reduce(gap * lift));
    });
    modulus *= p;
    if (modulus >> BigInt(Math.ceil(plan.bits) + 1) === 0n) continue;
    const middle = modulus >> 1n;
    const [re, im] = known.map((x) => {
      const centered = ((x + middle) % modulus + modulus) % modulus - middle;
      return [[centered * plan.numerator, plan.denominator] as const];
    });
    return { rows: 1, cols: 1, re, im };
  }
  return null;
}
