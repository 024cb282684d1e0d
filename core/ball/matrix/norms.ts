/** Upper bounds of norms that hold for every member and cost O(n²). NaN if an entry is unknown. */
import { allocate } from "../../kernel/allocate.ts";
import { exponentOf, ldexp } from "../scalar/binary64.ts";
import { addUp, ETA, hypotUp, longSumUp, mulUp, sqrtUp, sumUp } from "../scalar/rounding.ts";
import type { BallMatrix } from "./ball_matrix.ts";

interface Norms {
  readonly largest: number;
  readonly one: number;
  readonly inf: number;
  /** The computed sum of squares of the entries times `factor`. */
  readonly squares: number;
}

function measure(x: BallMatrix, factor: number): Norms {
  const { rows, cols, rad, mid: { re, im } } = x,
    lowRe = x.low && x.low.re,
    lowIm = x.low && x.low.im;
  const colSums = allocate(cols);
  let largest = 0, inf = 0, one = 0, squares = 0;
  for (let i = 0, at = 0; i < rows; i++) {
    let sum = 0;
    for (let j = 0; j < cols; j++, at++) {
      let size = im ? hypotUp(re[at], im[at]) : Math.abs(re[at]);
      const rest = (lowRe ? Math.abs(lowRe[at]) : 0) + (lowIm ? Math.abs(lowIm[at]) : 0) +
        (rad ? rad[at] : 0);
      if (rest !== 0) size = sumUp(size + rest);
      if (size > largest) largest = size;
      sum += size;
      colSums[j] += size;
      squares += (size * factor) * (size * factor);
    }
    inf = Math.max(inf, sum);
  }
  for (let j = 0; j < cols; j++) one = Math.max(one, colSums[j]);
  return {
    largest: inf === inf ? largest : NaN,
    one: longSumUp(one, rows),
    inf: longSumUp(inf, cols),
    squares,
  };
}

function frobenius(x: BallMatrix, { largest, squares }: Norms): number {
  if (largest === 0 || !Number.isFinite(largest)) return largest;
  // One rounding more than the sum has covers all that its smallest squares lose to underflow.
  const root = (sum: number): number => sqrtUp(longSumUp(sum, x.mid.re.length + 1));
  if (largest > 1e-140 && largest < 1e140) return root(squares);
  const e = Math.max(-1000, exponentOf(largest));
  return addUp(ldexp(root(measure(x, ldexp(1, -e)).squares), e), ETA);
}

/** The largest modulus of an entry. */
export function maxUp(x: BallMatrix): number {
  return measure(x, 1).largest;
}

/** The largest column sum of moduli. */
export function norm1Up(x: BallMatrix): number {
  return measure(x, 1).one;
}

/** The largest row sum of moduli. */
export function normInfUp(x: BallMatrix): number {
  return measure(x, 1).inf;
}

/** The Frobenius norm. */
export function normFrobeniusUp(x: BallMatrix): number {
  return frobenius(x, measure(x, 1));
}

/** A rough bound of the 2-norm: the smaller of the Frobenius norm and √(‖X‖₁‖X‖∞). */
export function roughNorm2Up(x: BallMatrix): number {
  const norms = measure(x, 1);
  return Math.min(mulUp(sqrtUp(norms.one), sqrtUp(norms.inf)), frobenius(x, norms));
}
