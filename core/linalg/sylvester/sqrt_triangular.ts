/** The principal square root of a Schur factor, by recursive blocking (Deadman, Higham, Ralha). */
import { entryAt, squareRoot } from "../dense/complex.ts";
import { allFinite, copy, type Matrix } from "../dense/matrix.ts";
import { type Panel, part, whole } from "../dense/panel.ts";
import { blockSize, pairHeight } from "../schur/schur_form.ts";
import { halves, solveInPlace } from "../schur/triangular_sylvester.ts";

function rootOfDiagonal(u: Matrix): void {
  const n = u.cols;
  for (let k = 0; k < n; k += blockSize(u, k)) {
    const at = k * n + k;
    if (blockSize(u, k) === 2) {
      const { re } = squareRoot({ re: u.re[at], im: pairHeight(u, k) });
      u.re[at] = u.re[at + n + 1] = re;
      u.re[at + 1] /= 2 * re;
      u.re[at + n] /= 2 * re;
    } else if (u.im) ({ re: u.re[at], im: u.im[at] } = squareRoot(entryAt(u, at)));
    else u.re[at] = Math.sqrt(u.re[at]);
  }
}

function fillAboveDiagonal(u: Panel): void {
  const [first, second] = halves(u);
  if (u.rows < 2 || first[1] === u.rows) return;
  const s = part(u, first, first), t = part(u, second, second);
  fillAboveDiagonal(s);
  fillAboveDiagonal(t);
  solveInPlace({ s, t, c: part(u, first, second), sign: 1, floor: 0 });
}

/** U with U² = T; null if T is real with a negative eigenvalue, or zero is a multiple one. */
export function sqrtTriangular(t: Matrix): Matrix | null {
  const u = copy(t);
  rootOfDiagonal(u);
  fillAboveDiagonal(whole(u));
  return allFinite(u) ? u : null;
}
