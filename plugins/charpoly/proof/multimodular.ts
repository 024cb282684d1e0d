/**
 * The exact characteristic polynomial of an integer matrix: modulo enough primes that their product
 * exceeds twice Hadamard's bound, then by Chinese remainders (docs/proofs/charpoly.md).
 */
import { bigPoint } from "../../../core/ball/long/mod.ts";
import { bitLength } from "../../../core/ball/scalar/mod.ts";
import type { IntegerMatrix } from "./integer_matrix.ts";
import { entrySize, rowNorms, symmetricSums } from "./majorant.ts";
import { modularCharpoly } from "./modular.ts";
import type { Polynomial } from "./polynomial.ts";
import { type PrimeField, primeFields } from "../../../engines/modular/mod.ts";

/** Six hexadecimal digits: a limb times a residue is exact in a double. */
const LIMB_BITS = 24;
/** About the bits of one prime, for estimating how many are needed. */
const PRIME_BITS = 22;

/** What it takes to compute the first coefficients exactly. */
export interface Plan {
  readonly matrix: IntegerMatrix;
  /** Coefficient k of the integer matrix is a multiple of 2 to the power `twos[k]`. */
  readonly twos: readonly number[];
  /** Each quotient is below 2^bits in modulus. */
  readonly bits: number;
  /** About the number of multiplications. */
  readonly work: number;
}

/** The plan for the first `count` coefficients. */
export function planExact(matrix: IntegerMatrix, count: number): Plan {
  const { n } = matrix, twos = [0];
  for (const v of matrix.valuations.toSorted((p, q) => p - q).slice(0, count - 1)) {
    twos.push(twos[twos.length - 1] + v);
  }
  const integers = { ...matrix, exponent: 0 };
  const bounds = symmetricSums(rowNorms(n, (i, j) => entrySize(integers, i, j)));
  const bits = Math.max(...twos.map((v, k) => bounds[k].exponent + 1 - v));
  return {
    matrix,
    twos,
    bits,
    work: Math.ceil(bits / PRIME_BITS) * n * n * n * (matrix.im ? 2 : 1),
  };
}

/** Cuts integers into limbs once, and returns the function that reduces them all by a prime. */
function reducer(integers: readonly bigint[]): (field: PrimeField) => Float64Array {
  const owners: number[] = [], limbs: number[] = [], places: number[] = [];
  let longest = 0;
  integers.forEach((m, owner) => {
    const digits = (m < 0n ? -m : m).toString(16), width = LIMB_BITS / 4;
    for (let end = digits.length, place = 0; end > 0; end -= width, place++) {
      const limb = parseInt(digits.slice(Math.max(0, end - width), end), 16);
      if (limb === 0) continue;
      owners.push(owner);
      limbs.push(m < 0n ? -limb : limb);
      places.push(place);
      longest = Math.max(longest, place);
    }
  });
  return (field) => {
    const residues = new Float64Array(integers.length), weights = new Float64Array(longest + 1);
    weights[0] = 1;
    for (let k = 1; k <= longest; k++) weights[k] = field.reduce(weights[k - 1] * (1 << LIMB_BITS));
    for (let t = 0; t < limbs.length; t++) {
      residues[owners[t]] = field.reduce(residues[owners[t]] + limbs[t] * weights[places[t]]);
    }
    return residues;
  };
}

/** The function that gives the real and, if any, imaginary parts of the polynomial modulo a prime. */
function modularParts({ n, re, im }: IntegerMatrix): (field: PrimeField) => Float64Array[] {
  const real = reducer(re), imaginary = im && reducer(im);
  return (field) => {
    const x = real(field);
    if (!imaginary) return [modularCharpoly(x, n, field)];
    const y = imaginary(field), unit = field.imaginaryUnit();
    const [plus, minus] = [unit, -unit].map((i) =>
      modularCharpoly(x.map((value, at) => field.reduce(value + i * y[at])), n, field)
    );
    const half = field.invert(2), halfOverUnit = field.reduce(-half * unit);
    return [
      plus.map((c, k) => field.reduce((c + minus[k]) * half)),
      plus.map((c, k) => field.reduce((c - minus[k]) * halfOverUnit)),
    ];
  };
}

/** The exact coefficients that the plan covers; null if there are too few small primes. */
export function exactCharpoly({ matrix, twos, bits }: Plan): Polynomial | null {
  const { n, exponent } = matrix, partsModulo = modularParts(matrix);
  const known = [twos.map(() => 0n), twos.map(() => 0n)];
  let modulus = 1n;
  for (const field of primeFields(n + 2)) {
    const p = BigInt(field.p), half = field.invert(2);
    const lift = field.invert(field.reduce(Number(modulus % p)));
    partsModulo(field).forEach((residues, part) =>
      twos.forEach((v, k) => {
        const quotient = field.reduce(residues[k] * field.power(half, v));
        const gap = field.reduce(quotient - Number(known[part][k] % p));
        known[part][k] += modulus * BigInt(field.reduce(gap * lift));
      })
    );
    modulus *= p;
    if (bitLength(modulus) < bits + 2) continue;
    const middle = modulus >> 1n;
    const centered = (x: bigint): bigint => ((x + middle) % modulus + modulus) % modulus - middle;
    return twos.map((v, k) =>
      bigPoint(centered(known[0][k]), centered(known[1][k]), v + k * exponent)
    );
  }
  return null;
}
