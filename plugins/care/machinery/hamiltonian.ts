/**
 * The Hamiltonian QR algorithm (Byers 1986), with single complex shifts.
 *
 * Take M = [T G; F −Tᴴ] with T Hessenberg, G Hermitian and F zero but for its last diagonal entry.
 * With its second n rows and columns in reverse order, as here, M is a Hessenberg matrix. A
 * rotation in one half together with its mirror image in the other is symplectic, and so is a real
 * rotation of the two middle indices. A step with the shift λ sends a bulge down and its image, with
 * the shift −λ̄, up; one middle rotation lets them pass each other.
 */
import {
  adjoint,
  type Complex,
  entryAt,
  EPSILON,
  fromBlocks,
  indices,
  type Matrix,
  maxAbs,
  minus,
  multiply,
  normFrobenius,
  pick,
  rotateColumns,
  rotateRows,
  type Rotation,
  rotationOf,
  setBlock,
  sizeAt,
  squareAt,
  submatrix,
  zeros,
} from "../../../core/linalg/dense/mod.ts";
import {
  eigenvalues,
  exceptionalShift,
  rotateForm,
  schur,
  type SchurForm,
  wilkinsonShift,
} from "../../../core/linalg/schur/mod.ts";

/** Steps without a deflation after which the iteration is given up: twenty exceptional shifts. */
const MAX_STALLS = 120;
/** Every so many steps without a deflation, an exceptional shift breaks a possible cycle. */
const PATIENCE = 6;

/** Sets the entry (i, j) and its mirror image to zero. */
function clear({ re, im, rows: order }: Matrix, i: number, j: number): void {
  for (const at of [i * order + j, (order - 1 - j) * order + order - 1 - i]) re[at] = im![at] = 0;
}

/** Applies a rotation and its image, in an order that gives T and −Tᴴ the same rounding errors. */
function rotateBoth({ q, t }: SchurForm, g: Rotation): void {
  const image = { k: t.rows - 2 - g.k, c: g.c, re: -g.re, im: g.im };
  rotateRows(t, g, 0);
  rotateColumns(t, image, t.rows);
  rotateColumns(t, g, t.rows);
  rotateRows(t, image, 0);
  rotateColumns(q, g, q.rows);
  rotateColumns(q, image, q.rows);
}

function rotateMiddle(form: SchurForm, x: number, y: number): void {
  const { t } = form, order = t.rows, k = order / 2 - 1, at = k * order + k;
  rotateForm(form, rotationOf(k, { re: x, im: 0 }, { re: y, im: 0 }), [0, order]);
  t.re[at + order + 1] = -t.re[at];
  t.im![at + order + 1] = t.im![at];
  t.im![at + 1] = t.im![at + order] = 0;
}

/** The bulges have filled a 2×2 corner of F. One other middle rotation keeps that of rank one. */
function exchangeBulges(form: SchurForm): void {
  const { t } = form, order = t.rows, n = order / 2;
  const d = squareAt(t, [n - 2, n + 2]), size = maxAbs(d);
  const re = d.re.map((x) => x / size), im = d.im!.map((x) => x / size);
  // Positions in the 4×4 block, row by row.
  const [link, alpha, g, cross, corner] = [4, 5, 6, 8, 12];
  rotateMiddle(
    form,
    re[corner] * re[g] + re[link] * re[link] + im[link] * im[link],
    2 * (re[cross] * re[link] + im[cross] * im[link] - re[corner] * re[alpha]),
  );
  const first = n * order + n - 2;
  const at = sizeAt(t, first + order) > sizeAt(t, first + 1) ? first : first + 1;
  rotateBoth(form, rotationOf(n, entryAt(t, at), entryAt(t, at + order)));
  clear(t, n, n - 2);
  clear(t, n + 1, n - 2);
  t.im![first + 1] = 0;
}

/** In a block of order 4, F and G weigh as much as T, whose corner alone would be a poor guide. */
function shiftOf(t: Matrix, from: number, stalls: number): Complex {
  const last = t.rows - 1 - from;
  if (stalls % PATIENCE === 0) return exceptionalShift(t, last);
  const values = last - from === 3 ? eigenvalues(squareAt(t, [from, last + 1])) : null;
  return values
    ? entryAt(values, values.re.indexOf(Math.max(...values.re)))
    : wilkinsonShift(t, last);
}

/** One step on the unreduced middle block that starts at `from`. */
function step(form: SchurForm, from: number, stalls: number): void {
  const { t } = form, order = t.rows, n = order / 2, last = order - 1 - from;
  const shift = shiftOf(t, from, stalls);
  const head = from * order + from;
  rotateBoth(form, rotationOf(from, minus(entryAt(t, head), shift), entryAt(t, head + order)));
  for (let k = from + 1; k < last; k++) {
    if (k === n - 1) exchangeBulges(form);
    if (k === n - 1 || k === n) continue;
    const at = k * order + k - 1;
    rotateBoth(form, rotationOf(k, entryAt(t, at), entryAt(t, at + order)));
    clear(t, k + 1, k - 1);
  }
}

/** Makes the middle 2×2 block triangular, its stable eigenvalue first. False if it has none. */
function splitMiddle(form: SchurForm): boolean {
  const { t } = form, n = t.rows / 2, block = squareAt(t, [n - 1, n + 1]), size = maxAbs(block);
  const [alpha, g, f] = block.re.map((x) => x / size), root = Math.sqrt(alpha * alpha + f * g);
  if (!(root > 0)) return false;
  if (alpha > 0) rotateMiddle(form, g, -root - alpha);
  else rotateMiddle(form, alpha - root, f);
  clear(t, n, n - 1);
  return true;
}

/** Iterates until F is zero; returns the number of steps, or null. */
function decouple(form: SchurForm): number | null {
  const { t } = form, order = t.rows, n = order / 2, middle = (n - 1) * order + n - 1;
  // Exchanging the bulges adds errors of a few times this, so the threshold rises with the stalls.
  const noise = 2 * EPSILON * normFrobenius(t);
  for (let steps = 0, stalls = 0, from = 0; stalls < MAX_STALLS; steps++) {
    let start = n - 1;
    while (start > from && sizeAt(t, start * order + start - 1) > noise * (1 + stalls / 4)) start--;
    if (start > from) [from, stalls] = [start, 0];
    if (from > 0) clear(t, from, from - 1);
    if (from === n - 1) return splitMiddle(form) ? steps : null;
    if (sizeAt(t, middle + order) <= EPSILON * EPSILON * sizeAt(t, middle)) {
      clear(t, n, n - 1);
      return steps;
    }
    step(form, from, ++stalls);
  }
  return null;
}

/** With F zero, makes T triangular by a unitary matrix and its image. */
function triangularizeHalf({ q, t }: SchurForm): SchurForm | null {
  const n = t.rows / 2, half = schur(squareAt(t, [0, n])), reversed = indices(n).reverse();
  if (!half) return null;
  const u = fromBlocks([[half.q, zeros(n, n)], [zeros(n, n), pick(half.q, reversed, reversed)]]);
  const form = { q: multiply(q, u), t: multiply(multiply(adjoint(u), t), u) };
  setBlock(form.t, { row: 0, col: 0 }, half.t);
  return form;
}

/**
 * From a complex M as above and the basis Q in which it is written: a basis of the stable invariant
 * subspace, and the number of steps. Both matrices are overwritten. Null without convergence,
 * which is what eigenvalues on the imaginary axis cause.
 */
export function hamiltonianStableBasis(given: SchurForm): { basis: Matrix; steps: number } | null {
  const steps = decouple(given), form = steps === null ? null : triangularizeHalf(given);
  if (!form || steps === null) return null;
  const { q, t } = form, order = t.rows, n = order / 2;
  for (let i = n - 1; i >= 0; i--) {
    if (t.re[i * order + i] < 0) continue;
    for (let k = i; k < n - 1; k++) {
      const at = k * order + k, gap = minus(entryAt(t, at + order + 1), entryAt(t, at));
      rotateBoth(form, rotationOf(k, entryAt(t, at + 1), gap));
      clear(t, k + 1, k);
    }
    if (!splitMiddle(form)) return null;
  }
  return { basis: submatrix(q, { row: 0, col: 0, rows: q.rows, cols: n }), steps };
}
