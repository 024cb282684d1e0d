/** Plane rotations. */
import type { Complex } from "./arithmetic.ts";
import { hypot, TINY } from "./complex.ts";
import type { Matrix } from "./matrix.ts";

/** G = [c s; −s̄ c] with c real and s = re + i·im, acting on the indices k and k + 1. */
export interface Rotation extends Complex {
  readonly k: number;
  readonly c: number;
}

/** The rotation that maps (f, g) to a multiple of (1, 0). */
export function rotationOf(k: number, f: Complex, g: Complex): Rotation {
  const first = hypot(f.re, f.im), norm = hypot(first, hypot(g.re, g.im));
  if (g.re === 0 && g.im === 0) return { k, c: 1, re: 0, im: 0 };
  if (norm < TINY) {
    const grow = (z: Complex): Complex => ({ re: z.re / TINY, im: z.im / TINY });
    return rotationOf(k, grow(f), grow(g));
  }
  const x = g.re / norm, y = g.im / norm;
  if (first < 1e-308) return { k, c: 0, re: x, im: -y };
  const re = f.re / first, im = f.im / first;
  return { k, c: first / norm, re: re * x + im * y, im: im * x - re * y };
}

/** A ← GA, in the columns from `from` on. */
export function rotateRows({ re, im, cols }: Matrix, g: Rotation, from: number): void {
  const { c, re: sr, im: si } = g, end = (g.k + 1) * cols;
  for (let p = g.k * cols + from, q = p + cols; p < end; p++, q++) {
    const x = re[p], y = re[q];
    if (im === null) {
      re[p] = c * x + sr * y;
      re[q] = c * y - sr * x;
      continue;
    }
    const u = im[p], v = im[q];
    re[p] = c * x + (sr * y - si * v);
    im[p] = c * u + (sr * v + si * y);
    re[q] = c * y - (sr * x + si * u);
    im[q] = c * v - (sr * u - si * x);
  }
}

/** A ← AGᴴ, in the first `count` rows. */
export function rotateColumns({ re, im, cols }: Matrix, g: Rotation, count: number): void {
  const { c, re: sr, im: si } = g, end = count * cols;
  for (let p = g.k; p < end; p += cols) {
    const x = re[p], y = re[p + 1];
    if (im === null) {
      re[p] = c * x + sr * y;
      re[p + 1] = c * y - sr * x;
      continue;
    }
    const u = im[p], v = im[p + 1];
    re[p] = c * x + (sr * y + si * v);
    im[p] = c * u + (sr * v - si * y);
    re[p + 1] = c * y - (sr * x - si * u);
    im[p + 1] = c * v - (sr * u + si * x);
  }
}

/** The rotation that is the inverse of G. */
export function inverseOf({ k, c, re, im }: Rotation): Rotation {
  return { k, c, re: -re, im: -im };
}
