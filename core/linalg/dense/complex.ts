/** Complex floating-point scalars. */
import type { Complex } from "./arithmetic.ts";
import type { Matrix } from "./matrix.ts";

/** The spacing of doubles just above 1. */
export const EPSILON: number = Number.EPSILON;

/** Below this size, a number divided by `EPSILON` may have lost digits to underflow. */
export const TINY = 1e-292;

/** √(x² + y²), without the cost of `Math.hypot` where nothing can overflow or underflow. */
export function hypot(x: number, y: number): number {
  const square = x * x + y * y;
  return square > 1e-290 && square < 1e290 ? Math.sqrt(square) : Math.hypot(x, y);
}

/** The entry at a row-major index. */
export function entryAt(a: Matrix, index: number): Complex {
  return { re: a.re[index], im: a.im ? a.im[index] : 0 };
}

/** |Re| + |Im| of the entry at a row-major index: a cheap stand-in for the modulus. */
export function sizeAt(a: Matrix, index: number): number {
  return a.im ? Math.abs(a.re[index]) + Math.abs(a.im[index]) : Math.abs(a.re[index]);
}

/** a − b. */
export function minus(a: Complex, b: Complex): Complex {
  return { re: a.re - b.re, im: a.im - b.im };
}

/** ab. */
export function times(a: Complex, b: Complex): Complex {
  return { re: a.re * b.re - a.im * b.im, im: a.re * b.im + a.im * b.re };
}

/** a/b by Smith's formula, which avoids needless overflow. */
export function divide(a: Complex, b: Complex): Complex {
  const wide = Math.abs(b.re) >= Math.abs(b.im);
  const r = wide ? b.im / b.re : b.re / b.im, d = wide ? b.re + b.im * r : b.im + b.re * r;
  return {
    re: (wide ? a.re + a.im * r : a.re * r + a.im) / d,
    im: (wide ? a.im - a.re * r : a.im * r - a.re) / d,
  };
}

/** The principal square root. */
export function squareRoot({ re, im }: Complex): Complex {
  const large = Math.sqrt(hypot(re, im) / 2 + Math.abs(re) / 2);
  if (large === 0) return { re: 0, im: 0 };
  const small = im / (2 * large);
  return re >= 0 ? { re: large, im: small } : { re: Math.abs(small), im: im < 0 ? -large : large };
}
