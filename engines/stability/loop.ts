/** The matrix E⁻¹(A − BK) of a closed loop, as it stands and in other bases. */
import { inTwoDoubles, lengthen, shorten } from "../../core/ball/long/mod.ts";
import { BallMatrix, scaleByDiagonals, subtract } from "../../core/ball/matrix/mod.ts";
import { multiply } from "../../core/ball/product/mod.ts";
import { inverse } from "../../core/ball/verify/mod.ts";
import * as plain from "../../core/linalg/dense/mod.ts";
import { solve } from "../../core/linalg/factor/mod.ts";
import { blockDiagonalize, eigenvalues } from "../../core/linalg/schur/mod.ts";
import { leftDivided } from "../control/mod.ts";
import { derived } from "../equations/mod.ts";

/** Ex′ = Ax, or with feedback Ex′ = (A − BK)x, where x′ is the derivative or the next state. */
export interface Loop {
  readonly a: BallMatrix;
  /** Absent: the identity. */
  readonly e?: BallMatrix;
  readonly feedback?: { readonly b: BallMatrix; readonly k: BallMatrix };
  readonly discrete: boolean;
}

/** Products in a basis have the bits to spare that its condition costs. */
const PRECISION = { slices: 3 };

/** E⁻¹(A − BK) at any precision. Null unless E is proved nonsingular and all is finite. */
export function matrixOf({ a, e, feedback }: Loop): BallMatrix | null {
  if (!feedback) return leftDivided(e, inTwoDoubles(a));
  const { b, k } = feedback;
  const closed = derived([a, b, k], 0, (long) => subtract(lengthen(a, long), multiply(b, k, long)));
  return closed && leftDivided(e, closed);
}

/** The abscissa or radius at the midpoint, in floating point. NaN if that breaks down. */
export function estimateValue({ a, e, feedback, discrete }: Loop): number {
  const closed = feedback
    ? plain.subtract(a.mid, plain.multiply(feedback.b.mid, feedback.k.mid))
    : a.mid;
  const m = e ? solve(e.mid, closed) : closed, values = m && eigenvalues(m);
  if (!values) return NaN;
  return Math.max(...values.re.map((re, k) => discrete ? plain.modulusAt(values, k) : re));
}

/** D⁻¹MD for the powers of two that balance the midpoint. */
export function balanced(m: BallMatrix): BallMatrix {
  const d = plain.balance(m.mid);
  return scaleByDiagonals(shorten(m), d.map((e) => 0 - e), d);
}

/**
 * V⁻¹MV for the loop's matrix M, and a V that makes its midpoint block diagonal. It is formed as
 * (EV)⁻¹AV − ((EV)⁻¹B)(KV), so that the radii of B meet only the gain that each mode feels.
 */
export function inModes({ a, e, feedback }: Loop, m: BallMatrix): BallMatrix | null {
  const d = plain.balance(m.mid), form = blockDiagonalize(plain.applyBalance(m.mid, d));
  if (!form) return null;
  const times = (x: BallMatrix, y: BallMatrix): BallMatrix =>
    multiply(shorten(x), shorten(y), PRECISION);
  const v = scaleByDiagonals(BallMatrix.exact(form.vectors), d, new Int32Array(m.rows));
  const w = inverse(e ? times(e, v) : v, PRECISION);
  if (!w) return null;
  const open = times(w, times(a, v));
  const modal = feedback ? subtract(open, times(times(w, feedback.b), times(feedback.k, v))) : open;
  return modal.isFinite() ? modal : null;
}
