/** Exact arithmetic modulo a small prime, in doubles (docs/proofs/charpoly.md, "One prime"). */

/** Adding and subtracting this rounds a double below 2⁵¹ to an integer. */
const ROUNDER = 6755399441055744;
/** 2⁵²: sums of products of residues stay below it, and so are exact. */
const EXACT_RANGE = 4503599627370496;
/** Smaller primes are too few to add bits worth a pass over the matrix. */
const LEAST_PRIME = 1024;

/** The integers modulo p, each held as a residue of modulus at most p/2 + 2. */
export class PrimeField {
  private readonly reciprocal: number;

  constructor(readonly p: number) {
    this.reciprocal = 1 / p;
  }

  /** The residue of an integer of modulus at most 2⁵². */
  reduce(x: number): number {
    return x - this.p * (x * this.reciprocal + ROUNDER - ROUNDER);
  }

  /** xᵏ for a residue x and an integer k ≥ 0. */
  power(x: number, k: number): number {
    let result = 1;
    for (; k > 0; k = Math.floor(k / 2), x = this.reduce(x * x)) {
      if (k & 1) result = this.reduce(result * x);
    }
    return result;
  }

  /** 1/x for a residue x ≠ 0, by Fermat's theorem. */
  invert(x: number): number {
    return this.power(x, this.p - 2);
  }

  /** A square root of −1. Needs p ≡ 1 (mod 4). */
  imaginaryUnit(): number {
    for (let x = 2;; x++) {
      const root = this.power(x, (this.p - 1) / 4);
      if (this.reduce(root * root + 1) === 0) return root;
    }
  }
}

/** The primes p ≡ 1 (mod 4), descending, for which a sum of `terms` products of residues is exact. */
export function* primeFields(terms: number): Generator<PrimeField> {
  const limit = Math.floor(Math.sqrt(EXACT_RANGE / terms)) * 2 - 8;
  for (let p = limit - limit % 4 - 3; p > LEAST_PRIME; p -= 4) {
    let divisor = 3;
    while (divisor * divisor <= p && p % divisor !== 0) divisor += 2;
    if (divisor * divisor > p) yield new PrimeField(p);
  }
}
