/**
 * A stabilizing start (Bass, Armstrong, Sima). Let T be the unstable part of A's Schur form, U its
 * Schur vectors, and (T + βI)Z + Z(T + βI)ᴴ = 2UᴴGU. Then X = UZ⁻¹Uᴴ moves T's eigenvalues to the
 * line Re λ = −β and leaves the others alone. G must be semidefinite, and (A, G) stabilizable.
 */
import {
  addIdentity,
  adjoint,
  type Matrix,
  multiply,
  normFrobenius,
  scale,
  squareAt,
  submatrix,
  zeros,
} from "../../../core/linalg/dense/mod.ts";
import { solve } from "../../../core/linalg/factor/mod.ts";
import { hermitianPart } from "../../../core/linalg/hermitian/mod.ts";
import { reorderSchur, schur } from "../../../core/linalg/schur/mod.ts";
import { solveLyapunov } from "../../../core/linalg/sylvester/mod.ts";
import { type Approximation, failed, type Failure } from "../../../core/plugin/mod.ts";
import type { CareInput } from "../problem.ts";
import { abscissa, loopAdjoint, type Riccati, riccatiOf } from "./riccati.ts";

/**
 * Eigenvalues nearer to the axis than this share of ‖A‖ count as unstable. The wide margin catches
 * a defective eigenvalue on the axis, which rounding scatters; the narrow one spares a slow mode
 * that the input cannot reach.
 */
const MARGINS = { narrow: 1e-8, wide: 1e-2 };
/** The unstable modes are moved left by this share of their size: more would need a large gain. */
const EXTRA_SHIFT = 0.1;
/** The start of the wide margin is larger, and is taken only if it decays this much faster. */
const WORTH_WIDENING = 100;

/** The start, and how fast its closed loop decays; null unless it does. */
function shiftUnstable(riccati: Riccati, share: number): { x: Matrix; decay: number } | null {
  const { a, g, q } = riccati, n = a.rows, form = schur(a), margin = share * normFrobenius(a);
  const sorted = form && reorderSchur(form, (re) => re < -margin);
  if (!sorted) return null;
  const { count } = sorted, t = squareAt(sorted.t, [count, n]);
  if (count === n) return { x: zeros(n, n), decay: -abscissa(a) };
  const u = submatrix(sorted.q, { row: 0, col: count, rows: n, cols: n - count });
  const reach = multiply(multiply(adjoint(u), g), u);
  const rate = normFrobenius(t) || Math.sqrt(normFrobenius(reach)) * Math.sqrt(normFrobenius(q));
  const beta = 2 * margin + EXTRA_SHIFT * rate / Math.sqrt(t.rows);
  const z = solveLyapunov(addIdentity(t, beta), scale(reach, 2)), gain = z && solve(z, adjoint(u));
  const x = gain && hermitianPart(multiply(u, gain));
  const decay = x ? -abscissa(loopAdjoint(riccati, x)) : NaN;
  return x && decay > 0 ? { x, decay } : null;
}

function stabilizingStart(riccati: Riccati): Matrix | undefined {
  const narrow = shiftUnstable(riccati, MARGINS.narrow);
  if (narrow && narrow.decay > MARGINS.wide * normFrobenius(riccati.a)) return narrow.x;
  const wide = shiftUnstable(riccati, MARGINS.wide);
  return (wide && wide.decay > WORTH_WIDENING * (narrow?.decay ?? 0) ? wide : narrow)?.x;
}

/** Runs an iteration from the user's start, or else from a stabilizing one. */
export function fromStart(
  input: CareInput,
  run: (riccati: Riccati, start: Matrix) => Approximation | Failure,
): Approximation | Failure {
  const riccati = riccatiOf(input), start = input.start ?? stabilizingStart(riccati);
  return start ? run(riccati, start) : failed(
    "found no stabilizing start: (A, G) is barely stabilizable or not at all, or G is indefinite; give a start or use schur",
  );
}
