/**
 * How far the radii of a matrix move its polynomial (docs/proofs/charpoly.md, "Radii"). The
 * derivative of coefficient k with respect to aᵢⱼ is entry (j, i) of −Bₖ₋₁, where Bₖ are the
 * matrices of Faddeev's recurrence; in integers they are exact. Hadamard's inequality bounds the
 * terms of higher order.
 */
import { bigPoint, bigWiden, centerSize, dyadicOfSize } from "../../../core/ball/long/mod.ts";
import type { BallMatrix } from "../../../core/ball/matrix/mod.ts";
import {
  type Wide,
  wide,
  WIDE_ZERO,
  wideAdd,
  wideMin,
  wideMul,
  wideOfInteger,
} from "../../../core/ball/scalar/mod.ts";
import { centersOf, type IntegerMatrix, integerMatrix } from "./integer_matrix.ts";
import { entrySize, perturbationTerms, rowNorms } from "./majorant.ts";
import type { Polynomial } from "./polynomial.ts";
import { scalingExponents } from "./scaling.ts";

/** A set of matrices, balanced by an exact diagonal similarity. */
export interface Balanced {
  readonly center: IntegerMatrix;
  radius(i: number, j: number): Wide;
}

/** A set of matrices with the same polynomials as those of `a`. */
export function balanced(a: BallMatrix): Balanced {
  const e = scalingExponents(a.mid), radii = a.radii();
  return {
    center: integerMatrix(centersOf(a), e),
    radius(i: number, j: number): Wide {
      if (!a.long) return wide(radii[i * a.rows + j], e[j] - e[i]);
      const { mantissa, exponent } = dyadicOfSize(a.long.rad, i * a.rows + j);
      return wideOfInteger(mantissa, exponent + e[j] - e[i]);
    },
  };
}

/** Hadamard's bounds of the linear and the higher terms: the better of those by rows and columns. */
function hadamardTerms({ center, radius }: Balanced): { linear: Wide[]; higher: Wide[] } {
  const { n } = center;
  const [rows, columns] = [false, true].map((flip) =>
    perturbationTerms(
      rowNorms(n, (i, j) => flip ? entrySize(center, j, i) : entrySize(center, i, j)),
      rowNorms(n, (i, j) => flip ? radius(j, i) : radius(i, j)),
    )
  );
  return {
    linear: rows.linear.map((x, k) => wideMin(x, columns.linear[k])),
    higher: rows.higher.map((x, k) => wideMin(x, columns.higher[k])),
  };
}

/** For each coefficient, a bound of its distance from that of the center: cheap and often crude. */
export function crudeRadii(set: Balanced): Wide[] {
  const { linear, higher } = hadamardTerms(set);
  const radii = linear.map((x, k) => wideAdd(x, higher[k]));
  radii[1] = Array.from({ length: set.center.n }, (_, i) => set.radius(i, i)).reduce(wideAdd);
  return radii;
}

/** Adds ±AB to the target, skipping the zeros of A. */
function accumulate(target: bigint[], [a, b]: readonly (readonly bigint[])[], sign: bigint): void {
  const n = Math.round(Math.sqrt(a.length));
  a.forEach((entry, at) => {
    if (entry === 0n) return;
    const factor = sign * entry, to = at - at % n, from = (at % n) * n;
    for (let j = 0; j < n; j++) target[to + j] += factor * b[from + j];
  });
}

/** About the number of long multiplications that `sharpEnclosure` takes. */
export function sharpWork({ n, re, im }: IntegerMatrix): number {
  const count = (plane: readonly bigint[]): number => plane.filter((x) => x !== 0n).length;
  return n * n * (im ? 2 * (count(re) + count(im)) : count(re));
}

/** Encloses the polynomials of the set, with radii that are optimal to first order. */
export function sharpEnclosure(set: Balanced): Polynomial {
  const { n, re, im, exponent } = set.center, { higher } = hadamardTerms(set);
  const zeros = (): bigint[] => new Array(n * n).fill(0n), result = [bigPoint(1n)];
  const radii = re.map((_, at) => set.radius(at % n, Math.floor(at / n)));
  let b = [zeros(), zeros()], c = [1n, 0n];
  for (let k = 1; k <= n; k++) {
    for (let i = 0; i < n; i++) b.forEach((plane, part) => plane[i * n + i] += c[part]);
    const linear = radii.reduce((sum, r, at) => {
      if (r.fraction === 0) return sum;
      return wideAdd(sum, wideMul(r, centerSize(bigPoint(b[0][at], b[1][at], (k - 1) * exponent))));
    }, WIDE_ZERO);
    const next = [zeros(), zeros()];
    accumulate(next[0], [re, b[0]], 1n);
    if (im) {
      accumulate(next[0], [im, b[1]], -1n);
      accumulate(next[1], [re, b[1]], 1n);
      accumulate(next[1], [im, b[0]], 1n);
    }
    b = next;
    c = b.map((plane) => plane.reduce((t, x, at) => at % (n + 1) ? t : t - x, 0n) / BigInt(k));
    result.push(bigWiden(bigPoint(c[0], c[1], k * exponent), wideAdd(linear, higher[k])));
  }
  return result;
}
