/** Long reciprocals: Newton's method for any q, and then |1/a − q| = |1 − qa|/|a|. */
import { divUp } from "../scalar/rounding.ts";
import { longOfMatrix } from "./doubles.ts";
import { leading, type LongMatrix, lowerSizes, placeOf, upperSizes } from "./long_matrix.ts";
import { longWiden } from "./moves.ts";
import type { Numbers } from "./register.ts";
import { FARTHEST, setSize, shrink, zeroSizes } from "./sizes.ts";
import { longHadamard, longSum } from "./sums.ts";

/** The reciprocals of the midpoints to about two slices, and 0 where there is none in range. */
function firstGuess(a: LongMatrix): LongMatrix {
  const { rows, cols } = a, re = new Float64Array(rows * cols), im = a.im && re.slice();
  const part = (x: Numbers | null, i: number): number =>
    x ? leading(x, i) * shrink(placeOf(a, i) - x.places[i]) : 0;
  for (let i = 0; i < re.length; i++) {
    if (!(Math.abs(placeOf(a, i)) < FARTHEST / 2)) continue;
    const x = part(a.re, i), y = part(a.im, i);
    re[i] = x / (x * x + y * y);
    if (im) im[i] = -y / (x * x + y * y);
  }
  const guess = longOfMatrix({ rows, cols, re, im }, 2);
  const moved = (x: Numbers): Numbers => (
    { ...x, places: x.places.map((p, i) => p === -Infinity ? p : p - placeOf(a, i)) }
  );
  return { ...guess, re: moved(guess.re), im: guess.im && moved(guess.im) };
}

/** The entrywise reciprocal. It is unknown where a may hold zero. */
export function longReciprocal(a: LongMatrix): LongMatrix {
  const { rows, cols } = a;
  const ones = longOfMatrix({ rows, cols, re: new Float64Array(rows * cols).fill(1), im: null }, 0);
  const defect = (x: LongMatrix, q: LongMatrix): LongMatrix =>
    longSum(ones, -1, longHadamard(x, q));
  let q = firstGuess(a);
  for (let right = 1.75; right < a.slices + 2; right *= 2) {
    const slices = Math.min(a.slices, Math.ceil(2 * right));
    q = { ...q, slices };
    q = { ...longSum(q, 1, longHadamard(defect({ ...a, slices, rad: null }, q), q)), rad: null };
  }
  const residual = upperSizes(defect(a, q)), least = lowerSizes(a), error = zeroSizes(rows * cols);
  for (let i = 0; i < rows * cols; i++) {
    const ratio = divUp(residual.fractions[i], least.fractions[i]);
    setSize(error, i, ratio, residual.places[i] - least.places[i]);
  }
  return longWiden(q, error);
}
