/** Discs with exact centers of any length. Sums and products of the centers are never rounded. */
import { ldexp, toDyadic } from "../scalar/binary64.ts";
import { bitLength } from "../scalar/ratio.ts";
import {
  type Wide,
  WIDE_ZERO,
  wideAdd,
  wideMul,
  wideNorm,
  wideOfInteger,
  wideToNumber,
} from "../scalar/wide.ts";

/** All z with |z − (re + i·im)·2^exponent| ≤ rad. */
export interface BigDisc {
  readonly re: bigint;
  readonly im: bigint;
  readonly exponent: number;
  readonly rad: Wide;
}

/** The point (re + i·im)·2^exponent. */
export function bigPoint(re: bigint, im = 0n, exponent = 0): BigDisc {
  return { re, im, exponent, rad: WIDE_ZERO };
}

/** The point x + iy, for finite doubles. */
export function bigOfDoubles(x: number, y = 0): BigDisc {
  const re = toDyadic(x), im = toDyadic(y);
  return bigAdd(bigPoint(re.mantissa, 0n, re.exponent), bigPoint(0n, im.mantissa, im.exponent));
}

/** Whether the center is zero. */
export function isCenteredAtZero({ re, im }: BigDisc): boolean {
  return re === 0n && im === 0n;
}

/** An upper bound of the modulus of the center. */
export function centerSize({ re, im, exponent }: BigDisc): Wide {
  const real = wideOfInteger(re, exponent);
  return im === 0n ? real : wideNorm([real, wideOfInteger(im, exponent)]);
}

/** The disc with its radius increased. */
export function bigWiden({ re, im, exponent, rad }: BigDisc, by: Wide): BigDisc {
  return { re, im, exponent, rad: wideAdd(rad, by) };
}

/** Encloses −a. */
export function bigNeg({ re, im, exponent, rad }: BigDisc): BigDisc {
  return { re: -re, im: -im, exponent, rad };
}

/** Encloses a + b. */
export function bigAdd(a: BigDisc, b: BigDisc): BigDisc {
  if (isCenteredAtZero(a)) return bigWiden(b, a.rad);
  if (isCenteredAtZero(b)) return bigWiden(a, b.rad);
  if (a.exponent > b.exponent) return bigAdd(b, a);
  const shift = BigInt(b.exponent - a.exponent), rad = wideAdd(a.rad, b.rad);
  return { re: a.re + (b.re << shift), im: a.im + (b.im << shift), exponent: a.exponent, rad };
}

/** Encloses ab. */
export function bigMul(a: BigDisc, b: BigDisc): BigDisc {
  let rad = WIDE_ZERO;
  if (a.rad.fraction !== 0) rad = wideMul(a.rad, wideAdd(centerSize(b), b.rad));
  if (b.rad.fraction !== 0) rad = wideAdd(rad, wideMul(b.rad, centerSize(a)));
  const re = a.re * b.re - a.im * b.im, im = a.re * b.im + a.im * b.re;
  return { re, im, exponent: a.exponent + b.exponent, rad };
}

function nearDouble(m: bigint, exponent: number): number {
  const cut = Math.max(0, bitLength(m) - 128);
  return ldexp(Number(m >> BigInt(cut)), exponent + cut) + 0;
}

/** A disc of doubles that holds this one. A part is infinite or NaN if there is none. */
export function bigToDoubles(a: BigDisc): { re: number; im: number; rad: number } {
  const re = nearDouble(a.re, a.exponent), im = nearDouble(a.im, a.exponent);
  if (!Number.isFinite(re) || !Number.isFinite(im)) return { re, im, rad: Infinity };
  const error = centerSize(bigAdd(a, bigOfDoubles(-re, -im)));
  return { re, im, rad: wideToNumber(wideAdd(a.rad, error)) };
}
