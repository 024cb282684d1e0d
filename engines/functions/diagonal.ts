/**
 * A function of T = D + E, with D its diagonal, in O(n²). Let f be w times an integral of the
 * resolvent along its cut, let dᵢ be at least ρᵢ from the cut, and put Ẽᵢⱼ = Eᵢⱼ/√(ρᵢρⱼ). If
 * ε = ‖Ẽ‖_F < 1, no eigenvalue is on the cut, and entry (i, j) of f(T) − f(D) is within
 * πw·‖Ẽᵢ.‖₂‖Ẽ.ⱼ‖₂/(1 − ε) of f[dᵢ, dⱼ]·Eᵢⱼ, whose modulus is at most πw·|Ẽᵢⱼ|
 * (docs/proofs/functions.md, "Nearly diagonal matrices").
 */
import {
  add,
  aroundZero,
  BallMatrix,
  diagonalMatrix,
  diagonalOf,
  gather,
  hadamard,
  intersect,
  magnitude,
  negate,
  normFrobeniusUp,
  outerSum,
  realPart,
  reciprocal,
  scaledUp,
  submatrix,
  widen,
} from "../../core/ball/matrix/mod.ts";
import { multiply, type Precision } from "../../core/ball/product/mod.ts";
import { divUp, mulUp, sqrtDown, subDown } from "../../core/ball/scalar/mod.ts";
import { identity, type Matrix, tabulate, toComplex } from "../../core/linalg/dense/mod.ts";

/** A function on a column of numbers. */
export interface ResolventIntegral {
  /** At least πw. */
  readonly weight: number;
  /** Lower bounds of the distances from the cut. */
  clearances(d: BallMatrix): Float64Array;
  values(d: BallMatrix): BallMatrix;
}

/** An entry below the diagonal of a real matrix marks a complex pair if it is above this share. */
const PAIR_SHARE = 1e-8;

function perturbed(f: ResolventIntegral, t: BallMatrix): BallMatrix | null {
  const n = t.rows, d = diagonalOf(t), clearances = f.clearances(d);
  if (!clearances.every((rho) => rho > 0)) return null;
  const e = gather(t, t, (i, j) => i === j ? -1 : i * n + j), sizes = magnitude(e).re;
  const gains = clearances.map((rho) => divUp(1, sqrtDown(rho)));
  const relative = tabulate(n, n, (i, j) => mulUp(mulUp(sizes[i * n + j], gains[i]), gains[j]));
  const normOf = (row: number, col: number, shape: { rows: number; cols: number }): number =>
    normFrobeniusUp(submatrix(BallMatrix.exact(relative), { row, col, ...shape }));
  const gap = subDown(1, normFrobeniusUp(BallMatrix.exact(relative)));
  if (!(gap > 0)) return null;
  const rows = gains.map((_, i) => mulUp(divUp(f.weight, gap), normOf(i, 0, { rows: 1, cols: n })));
  const cols = gains.map((_, j) => normOf(0, j, { rows: n, cols: 1 }));
  const values = f.values(d), differences = (x: BallMatrix): BallMatrix => outerSum(x, negate(x));
  const linear = intersect(
    hadamard(hadamard(differences(values), e), reciprocal(differences(d))),
    aroundZero(scaledUp(relative, f.weight), t.isComplex),
  );
  const rest = tabulate(n, n, (i, j) => mulUp(rows[i], cols[j]));
  return widen(add(diagonalMatrix(values), linear), rest);
}

/**
 * P and P⁻¹, where P diagonalizes the 2×2 blocks [a b; c a] with bc < 0 of a real T: its blocks are
 * [1 1; iβ −iβ], and those of the inverse [β −i; β i]/2β. Null if there are none.
 */
function pairings({ rows: n, re }: Matrix): [BallMatrix, BallMatrix] | null {
  const p = toComplex(identity(n)), q = toComplex(identity(n)), divisors = tabulate(n, 1, () => 1);
  let found = false;
  for (let k = 0; k + 1 < n; k++) {
    const at = k * n + k, b = re[at + 1], c = re[at + n], beta = Math.sqrt(-c / b);
    const height = Math.abs(b) * beta;
    if (!(height > PAIR_SHARE * Math.abs(re[at]) && height > Math.abs(re[at] - re[at + n + 1]))) {
      continue;
    }
    [p.re[at + 1], p.re[at + n + 1], p.im![at + n], p.im![at + n + 1]] = [1, 0, beta, -beta];
    [q.re[at], q.re[at + n], q.re[at + n + 1]] = [beta, beta, 0];
    [q.im![at + 1], q.im![at + n + 1]] = [-1, 1];
    divisors.re.fill(2 * beta, k, k + 2);
    found = true;
    k++;
  }
  if (!found) return null;
  const inverse = hadamard(BallMatrix.exact(q), reciprocal(BallMatrix.exact(divisors)));
  return [BallMatrix.exact(p), inverse];
}

/**
 * Encloses f(T) for every member, which proves that no eigenvalue is on the cut. It is narrow if T
 * is nearly diagonal, but for the 2×2 blocks of a real matrix.
 */
export function nearDiagonal(
  f: ResolventIntegral,
  t: BallMatrix,
  precision: Precision,
): BallMatrix | null {
  const pair = t.isComplex ? null : pairings(t.mid);
  if (!pair) return perturbed(f, t);
  const [p, q] = pair, value = perturbed(f, multiply(q, multiply(t, p, precision), precision));
  return value && realPart(multiply(p, multiply(value, q, precision), precision));
}
