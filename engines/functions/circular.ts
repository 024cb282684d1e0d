/**
 * The cosine and the sine, from their series in B² for B = 2⁻ˢA, and s doublings of the angle:
 * sin 2B = 2·sin B·cos B and cos 2B = (cos B − sin B)(cos B + sin B). The sine has the factor B
 * throughout, which keeps that of a small argument accurate.
 */
import { isBounded } from "../../core/ball/long/mod.ts";
import { add, type BallMatrix, scaleByPow2, subtract } from "../../core/ball/matrix/mod.ts";
import { multiply } from "../../core/ball/product/mod.ts";
import { Carried } from "../../core/kernel/mod.ts";
import type { Effort, MatrixFunction } from "./function.ts";
import { normExponent, type Series, sumSeries } from "./series.ts";
import { logRadiusOf } from "./steering.ts";

/** cos √w and (sin √w)/√w. */
const EVEN_PART: Series = (k) => [-1n, 2n * k * (2n * k - 1n)];
const ODD_PART: Series = (k) => [-1n, 2n * k * (2n * k + 1n)];
/** B gets a spectral radius of about 2 to this power, or if that will not do, such a norm. */
const SCALED = -1;
/** Doublings that lose few enough bits to be tried where no steps are allowed. */
const FREE_DOUBLINGS = 4;

interface Pair {
  readonly cos: BallMatrix;
  readonly sin: BallMatrix;
}

function encloseBoth(a: BallMatrix, { precision, steps }: Effort): Pair | null {
  for (const size of [logRadiusOf(a), normExponent(a)]) {
    const doublings = Math.max(0, Math.ceil(size - SCALED));
    if (!(doublings <= (steps > 0 ? Infinity : FREE_DOUBLINGS))) return null;
    const b = scaleByPow2(a, 0 - doublings), square = multiply(b, b, precision);
    const even = sumSeries(square, EVEN_PART, precision);
    const odd = even && sumSeries(square, ODD_PART, precision);
    if (!odd) continue;
    const pair = new Carried<Pair>(() => ({ cos: even, sin: multiply(b, odd, precision) }));
    for (let step = 0; step < doublings; step++) {
      pair.update(({ cos, sin }) => ({
        cos: multiply(subtract(cos, sin), add(cos, sin), precision),
        sin: scaleByPow2(multiply(sin, cos, precision), 1),
      }));
      if (!isBounded(pair.value.cos)) return null;
    }
    return pair.value;
  }
  return null;
}

/** cos A. */
export const COSINE: MatrixFunction = {
  name: "cosine",
  claims: ["exists"],
  needsInverse: false,
  at: ({ re, im }) => ({ re: Math.cos(re) * Math.cosh(im), im: -Math.sin(re) * Math.sinh(im) }),
  enclose: (a, effort) => encloseBoth(a, effort)?.cos ?? null,
};

/** sin A. */
export const SINE: MatrixFunction = {
  name: "sine",
  claims: ["exists"],
  needsInverse: false,
  at: ({ re, im }) => ({ re: Math.sin(re) * Math.cosh(im), im: Math.cos(re) * Math.sinh(im) }),
  enclose: (a, effort) => encloseBoth(a, effort)?.sin ?? null,
};
