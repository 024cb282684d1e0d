import type { BallMatrix } from "../matrix/ball_matrix.ts";

/** The real or the imaginary part of a ball matrix. Null means zero. */
export interface Plane {
  readonly high: Float64Array;
  readonly low: Float64Array | null;
  readonly rad: Float64Array | null;
}

/** The real part, which takes the radii, and the imaginary part if there is one. */
export function planesOf({ mid, low, rad }: BallMatrix): Plane[] {
  const real = { high: mid.re, low: low && low.re, rad };
  return mid.im ? [real, { high: mid.im, low: low && low.im, rad: null }] : [real];
}
