/** The real symmetric tridiagonal eigenproblem: implicit QR, and Cuppen's divide and conquer. */
import { multiply } from "../dense/arithmetic.ts";
import { EPSILON, hypot, TINY } from "../dense/complex.ts";
import { identity, type Matrix, setBlock, zeros } from "../dense/matrix.ts";
import { indices, pick } from "../dense/permute.ts";
import { rotateRows } from "../dense/rotation.ts";
import { rankOneEigen } from "./secular.ts";

const LEAF = 32;
/** The whole matrix has a norm of about 1, so that this is negligible in any part of it. */
const FLOOR = EPSILON * EPSILON;

/** The diagonal d and the off-diagonal e, whose entry k joins k and k + 1. Both get overwritten. */
export interface Tridiagonal {
  readonly d: Float64Array;
  readonly e: Float64Array;
}

/** Eigenvalues in no order, and their eigenvectors as rows. */
export interface RowSystem {
  readonly values: Float64Array;
  readonly rows: Matrix;
}

/** Leaves the eigenvalues in d and rotates `rows`, which may have no columns. False if it stalls. */
export function diagonalize({ d, e }: Tridiagonal, rows: Matrix): boolean {
  const isCut = (k: number): boolean =>
    Math.abs(e[k]) <= FLOOR + EPSILON / 2 * (Math.abs(d[k]) + Math.abs(d[k + 1]));
  for (let last = d.length - 1, budget = 30 * d.length; last > 0;) {
    let first = last;
    while (first > 0 && !isCut(first - 1)) first--;
    if (first > 0) e[first - 1] = 0;
    if (first === last) {
      last--;
      continue;
    }
    if (budget-- === 0) return false;
    const ratio = (d[last - 1] - d[last]) / (2 * e[last - 1]);
    const shift = d[last] - e[last - 1] / (ratio + (ratio < 0 ? -1 : 1) * hypot(ratio, 1));
    let x = d[first] - shift, bulge = e[first];
    for (let k = first; k < last; k++) {
      const r = hypot(x, bulge), c = r > TINY ? x / r : 1, s = r > TINY ? bulge / r : 0;
      if (k > first) e[k - 1] = r;
      const mixed = s * (d[k + 1] - d[k]) + 2 * c * e[k];
      d[k] += s * mixed;
      d[k + 1] -= s * mixed;
      x = e[k] = c * mixed - e[k];
      if (k + 1 < last) {
        bulge = s * e[k + 1];
        e[k + 1] *= c;
      }
      rotateRows(rows, { k, c, re: s, im: 0 }, 0);
    }
  }
  return true;
}

/** The indices, by ascending value, that the update zzᵀ really moves. Near twins are rotated. */
function deflate({ values: d, rows }: RowSystem, z: Float64Array): number[] {
  const n = d.length, norm = Math.sqrt(z.reduce((sum, x) => sum + x * x, 0)), live: number[] = [];
  const tolerance = 2 * EPSILON * d.reduce((most, x) => Math.max(most, Math.abs(x)), norm * norm);
  for (const j of indices(n).sort((p, q) => d[p] - d[q])) {
    if (Math.abs(z[j]) * norm <= tolerance + FLOOR) continue;
    const i = live.at(-1) ?? j, r = hypot(z[i], z[j]), c = z[j] / r, s = z[i] / r;
    const gap = d[j] - d[i];
    if (i !== j && Math.abs(gap * c * s) <= tolerance) {
      for (let p = i * n, q = j * n; p < (i + 1) * n; p++, q++) {
        const x = rows.re[p], y = rows.re[q];
        rows.re[p] = c * x - s * y;
        rows.re[q] = s * x + c * y;
      }
      d[i] += s * s * gap;
      d[j] -= s * s * gap;
      z[j] = r;
      live.pop();
    }
    live.push(j);
  }
  return live;
}

/** The eigensystem; null without convergence. */
export function tridiagonalEigen({ d, e }: Tridiagonal): RowSystem | null {
  const n = d.length, m = n >> 1;
  if (n <= LEAF) {
    const rows = identity(n);
    return diagonalize({ d, e }, rows) ? { values: d, rows } : null;
  }
  const link = e[m - 1], root = Math.sqrt(Math.abs(link));
  d[m - 1] -= Math.abs(link);
  d[m] -= Math.abs(link);
  const top = tridiagonalEigen({ d: d.subarray(0, m), e: e.subarray(0, m - 1) });
  const bottom = tridiagonalEigen({ d: d.subarray(m), e: e.subarray(m) });
  if (!top || !bottom) return null;
  const rows = zeros(n, n), system = { values: d, rows };
  setBlock(rows, { row: 0, col: 0 }, top.rows);
  setBlock(rows, { row: m, col: m }, bottom.rows);
  const z = d.map((_, i) => root * (rows.re[i * n + m - 1] + Math.sign(link) * rows.re[i * n + m]));
  const live = deflate(system, z);
  const gather = (x: Float64Array): Float64Array => Float64Array.from(live, (i) => x[i]);
  const update = rankOneEigen({ d: gather(d), z: gather(z) });
  const moved = multiply(update.rows, pick(rows, live, indices(n)));
  live.forEach((i, k) => {
    d[i] = update.values[k];
    rows.re.set(moved.re.subarray(k * n, (k + 1) * n), i * n);
  });
  return system;
}
