/** One step x ← exp(hB)x by the Taylor series (docs/proofs/expmv.md, "A step"). */
import {
  addUp,
  type Ball,
  ball,
  ballDiv,
  ETA,
  exponentOf,
  ldexp,
  magnitudeOf,
  mulUp,
  pow2,
} from "../../../core/ball/scalar/mod.ts";
import { allocate } from "../../../core/kernel/mod.ts";
import { stage } from "../../../core/plugin/mod.ts";
import { type Growth, tailFactor } from "./growth.ts";
import { nextTerm, type Packed, UNDERFLOW } from "./kernel.ts";

/** Each step starts near 2 to this power, to leave a double's whole range below, and room above. */
const START_EXPONENT = 400;
/** The series ends at about the precision of two doubles. */
const TOLERANCE = pow2(-100);
/** Small entries are followed down to 2 to this power times the largest. */
const LOWEST_SHARE = -1100;
/** Terms this close to the bound of underflow shrink no further. */
const NOISE = 1024 * UNDERFLOW;

/** A vector 2^exponent·x under repeated steps. */
export class Series {
  /** The planes of x, as the kernel has them. */
  readonly x: Float64Array;
  exponent = 0;
  products = 0;
  /** What the progress line says beside the number of products. */
  title = "";
  private readonly buffers: readonly Float64Array[];

  /** With `followsSmall`, the series goes on until each entry has its own relative accuracy. */
  constructor(
    private readonly b: Packed,
    private readonly growth: Growth,
    private readonly followsSmall: boolean,
  ) {
    [this.x, ...this.buffers] = [0, 1, 2].map(() => allocate(3 * b.plane));
  }

  /** Brings the largest part near the start's size. Returns the power of two that x was scaled by. */
  rescale(): number {
    const { x, b: { plane } } = this;
    let largest = 0;
    for (let at = 0; at < x.length; at++) largest = Math.max(largest, Math.abs(x[at]));
    if (!(largest < Infinity)) return NaN;
    const power = largest === 0 ? 0 : Math.min(1023, START_EXPONENT - exponentOf(largest));
    const factor = pow2(power);
    for (let i = 0; i < plane; i++) {
      const isZero = x[i] === 0 && x[2 * plane + i] === 0;
      x[i] *= factor;
      x[plane + i] *= factor;
      x[2 * plane + i] *= factor;
      if (power < 0 && !isZero) x[2 * plane + i] = addUp(x[2 * plane + i], 2 * ETA);
    }
    this.exponent -= power;
    return power;
  }

  /** Takes a step. Rows that are not `reached` must be zero in the true result. */
  step(h: Ball, reached: Uint8Array): void {
    const { x, b } = this, { plane, band } = b, length = magnitudeOf(h);
    let [last, next] = this.buffers, from = 0, to = plane, tail = Infinity;
    last.set(x);
    next.fill(0);
    const isZero = (i: number): boolean => x[i] === 0 && x[2 * plane + i] === 0;
    while (from < to && isZero(from)) from++;
    while (from < to && isZero(to - 1)) to--;
    if (from === to) return;
    for (let k = 1;; k++, [last, next] = [next, last]) {
      from = Math.max(0, from - band.above);
      to = Math.min(plane, to + band.below);
      const c = ballDiv(h, ball(k));
      const { term, largest, least } = nextTerm(b, { last, next, sum: x }, { c, from, to });
      if (++this.products % 16 === 0) stage(`${this.title}, ${this.products} products`);
      const factor = tailFactor(this.growth, length, k);
      tail = mulUp(factor, term);
      const wanted = this.followsSmall
        ? Math.max(TOLERANCE * Math.min(least, largest), ldexp(largest, LOWEST_SHARE))
        : TOLERANCE * largest;
      const isNoise = factor < Infinity && term <= NOISE * Math.max(1, c.mid);
      if (tail <= wanted || isNoise || !(term < Infinity)) break;
    }
    for (let i = 0; i < plane; i++) {
      if (reached[i]) x[2 * plane + i] = addUp(x[2 * plane + i], tail);
      else x[i] = x[plane + i] = x[2 * plane + i] = 0;
    }
  }
}
