/** The complex generalized Schur form of a pencil, by the QZ algorithm of Moler and Stewart. */
import { addScaled, type Complex, multiply, scale, subtract } from "../dense/arithmetic.ts";
import { divide, entryAt, EPSILON, minus, sizeAt, squareRoot, times } from "../dense/complex.ts";
import { adjoint, allFinite, identity, type Matrix, toComplex } from "../dense/matrix.ts";
import { maxAbs } from "../dense/norms.ts";
import { rotateColumns, rotateRows, rotationOf } from "../dense/rotation.ts";
import { qr } from "../factor/qr.ts";

/** S = QᴴAZ and T = QᴴBZ for unitary Q and Z. */
interface Pencil {
  readonly s: Matrix;
  readonly t: Matrix;
  readonly z: Matrix;
}

/** The pencil is turned by this angle, which keeps its vectors and leaves no eigenvalue at ∞. */
const ANGLE = 0.4;
/** The sweeps allowed for one eigenvalue, and those after which a shift is disturbed. */
const SWEEPS = { most: 100, disturbed: 10 };

function negative({ re, im }: Complex): Complex {
  return { re: -re, im: -im };
}

/** Rotates the rows k and k + 1, so that a column (f, g) would lose its second entry. */
function mixRows({ s, t }: Pencil, k: number, [f, g]: readonly Complex[]): void {
  const rotation = rotationOf(k, f, g);
  for (const m of [s, t]) rotateRows(m, rotation, 0);
}

/** Rotates the columns k and k + 1, so that a row (x, y) would lose its first entry. */
function mixColumns({ s, t, z }: Pencil, k: number, [x, y]: readonly Complex[]): void {
  const rotation = rotationOf(k, negative(y), x);
  for (const m of [s, t, z]) rotateColumns(m, rotation, m.rows);
}

function clear({ re, im }: Matrix, at: number): void {
  re[at] = im![at] = 0;
}

/** Removes entry (k + 1, j) of S, and the entry that this brings below the diagonal of T. */
function chase(pencil: Pencil, k: number, j: number): void {
  const { s } = pencil, n = s.rows;
  mixRows(pencil, k, [entryAt(s, k * n + j), entryAt(s, (k + 1) * n + j)]);
  clear(s, (k + 1) * n + j);
  restoreTriangle(pencil, k);
}

function restoreTriangle(pencil: Pencil, k: number): void {
  const { t } = pencil, at = (k + 1) * t.rows + k;
  mixColumns(pencil, k, [entryAt(t, at), entryAt(t, at + 1)]);
  clear(t, at);
}

/** The 2×2 block of ST⁻¹ at k, if all else is ignored, by rows. */
function quotientAt({ s, t }: Pencil, k: number): Complex[] {
  const n = s.rows, at = k * (n + 1);
  return [at, at + n].flatMap((row) => {
    const first = divide(entryAt(s, row), entryAt(t, at));
    const rest = minus(entryAt(s, row + 1), times(first, entryAt(t, at + 1)));
    return [first, divide(rest, entryAt(t, at + n + 1))];
  });
}

/** Wilkinson's shift: the eigenvalue of that block which is nearer to its last entry. */
function shiftAt(pencil: Pencil, k: number): Complex {
  const [a, b, c, d] = quotientAt(pencil, k), half = times(minus(a, d), { re: 0.5, im: 0 });
  const root = squareRoot(minus(times(half, half), negative(times(b, c))));
  const aligned = half.re * root.re + half.im * root.im >= 0 ? root : negative(root);
  return minus(d, minus(aligned, half));
}

/** Makes the Hessenberg S triangular. False if the iteration does not converge. */
function iterate(pencil: Pencil): boolean {
  const { s, t } = pencil, n = s.rows, negligible = EPSILON * maxAbs(s);
  for (let last = n - 1, sweeps = 1; last > 0; sweeps++) {
    let first = last;
    while (first > 0 && sizeAt(s, first * (n + 1) - 1) > negligible) first--;
    if (first > 0) clear(s, first * (n + 1) - 1);
    if (first === last) {
      [last, sweeps] = [last - 1, 0];
      continue;
    }
    if (sweeps > SWEEPS.most) return false;
    const usual = shiftAt(pencil, last - 1), at = first * (n + 1);
    const shift = sweeps % SWEEPS.disturbed ? usual : minus(usual, quotientAt(pencil, last - 1)[2]);
    const top = minus(entryAt(s, at), times(shift, entryAt(t, at)));
    mixRows(pencil, first, [top, entryAt(s, at + n)]);
    restoreTriangle(pencil, first);
    for (let k = first + 1; k < last; k++) chase(pencil, k, k - 1);
  }
  return true;
}

/** Exchanges the eigenvalues at k and k + 1. */
function exchange(pencil: Pencil, k: number): void {
  const { s, t } = pencil, n = s.rows, at = k * (n + 1), next = at + n + 1;
  const [alpha, beta] = [entryAt(s, next), entryAt(t, next)];
  const larger = sizeAt(s, next) >= sizeAt(t, next) ? s : t;
  const row = [at, at + 1].map((p) =>
    minus(times(beta, entryAt(s, p)), times(alpha, entryAt(t, p)))
  );
  mixColumns(pencil, k, row);
  mixRows(pencil, k, [entryAt(larger, at), entryAt(larger, at + n)]);
  for (const m of [s, t]) clear(m, at + n);
}

/**
 * A unitary matrix whose first `count` columns span the right deflating subspace of A − λB for the
 * eigenvalues with |λ| < 1. Null if the iteration fails.
 */
export function insideUnitCircle(a: Matrix, b: Matrix): { basis: Matrix; count: number } | null {
  const n = a.rows, slope = Math.tan(ANGLE), { q, r } = qr(subtract(b, scale(a, slope)));
  const s = toComplex(multiply(adjoint(q), addScaled(a, slope, b))), t = toComplex(r);
  const pencil = { s, t, z: toComplex(identity(n)) };
  for (let j = 0; j < n - 2; j++) for (let k = n - 2; k > j; k--) chase(pencil, k, j);
  if (!iterate(pencil) || !allFinite(pencil.z)) return null;
  let count = 0;
  for (let k = 0; k < n; k++) {
    const [x, y] = [s, t].map((m) => entryAt(m, k * (n + 1)));
    const above = Math.hypot(x.re - slope * y.re, x.im - slope * y.im);
    if (!(above < Math.hypot(y.re + slope * x.re, y.im + slope * x.im))) continue;
    for (let i = k - 1; i >= count; i--) exchange(pencil, i);
    count++;
  }
  return { basis: pencil.z, count };
}
