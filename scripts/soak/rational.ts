/** Between exact rational matrices and doubles. */
import { fromRatios, inOneDouble } from "../../core/ball/long/mod.ts";
import { BallMatrix } from "../../core/ball/matrix/ball_matrix.ts";
import type { Matrix } from "../../core/linalg/dense/matrix.ts";
import { abs, center, type Exact, exact, scale, subtract } from "../../tests/oracle/exact.ts";

/** The number of bits of |x|, rounded up to a multiple of 4. */
export function bitsOf(x: bigint): number {
  return 4 * abs(x).toString(16).length;
}

/** The largest real or imaginary part, in units of 1/den. */
export function largest({ re, im }: Exact): bigint {
  return [...re, ...im].reduce((most, x) => abs(x) > most ? abs(x) : most, 0n);
}

/** 2ᵏA. */
export function timesPow2(a: Exact, k: number): Exact {
  return k < 0 ? scale(a, 1n, 1n << BigInt(-k)) : scale(a, 1n << BigInt(k));
}

/** p/q with an error below 2⁻⁵² of it plus 2⁻¹⁰⁷⁴, and none if it is a double. */
export function quotient(p: bigint, q: bigint): number {
  if (p === 0n) return 0;
  const shift = bitsOf(p) - bitsOf(q) - 72, half = shift >> 1;
  const leading = shift > 0 ? p / (q << BigInt(shift)) : (p << BigInt(-shift)) / q;
  return Number(leading) * 2 ** half * 2 ** (shift - half);
}

/** A nearby floating-point matrix. */
export function rounded(a: Exact, complex: boolean = a.im.some(Boolean)): Matrix {
  const plane = (part: readonly bigint[]): Float64Array =>
    Float64Array.from(part, (x) => quotient(x, a.den));
  return { rows: a.rows, cols: a.cols, re: plane(a.re), im: complex ? plane(a.im) : null };
}

/** The ball about mid + low that has `a` just inside its boundary, in every entry. */
export function reaching(a: Exact, mid: Matrix, low: Matrix | null = null): BallMatrix {
  const gap = subtract(a, center({ mid, low, rad: null })), { re, im } = rounded(gap, true);
  const rad = re.map((x, k) =>
    gap.re[k] || gap.im[k] ? Math.hypot(x, im![k]) * (1 + 2 ** -48) + 4 * Number.MIN_VALUE : 0
  );
  return BallMatrix.fromParts(mid, rad.some(Boolean) ? rad : null, low);
}

/** The narrowest ball with a midpoint of two doubles that holds `a`. */
export function tightBall(a: Exact): BallMatrix {
  const mid = rounded(a), rest = subtract(a, exact(mid));
  return reaching(a, mid, largest(rest) ? rounded(rest, mid.im !== null) : null);
}

/** The matrix as typed fractions are given: in doubles with radii, and exactly beside that. */
export function typedBall({ rows, cols, re, im, den }: Exact): BallMatrix {
  const part = (numerators: readonly bigint[]): [bigint, bigint][] =>
    numerators.map((x) => [x, den]);
  return inOneDouble(
    fromRatios({ rows, cols, re: part(re), im: im.some(Boolean) ? part(im) : null }),
  );
}

/** The matrix of D ↦ LDR, for D written out by rows: L ⊗ Rᵀ. */
export function kronecker([left, right]: [Exact, Exact]): Exact {
  const m = left.rows, n = right.rows, size = m * n, re: bigint[] = [], im: bigint[] = [];
  for (let row = 0; row < size; row++) {
    for (let col = 0; col < size; col++) {
      const p = Math.floor(row / n) * m + Math.floor(col / n), q = col % n * n + row % n;
      re.push(left.re[p] * right.re[q] - left.im[p] * right.im[q]);
      im.push(left.re[p] * right.im[q] + left.im[p] * right.re[q]);
    }
  }
  return { rows: size, cols: size, re, im, den: left.den * right.den };
}
