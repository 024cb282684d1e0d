/** Floating-point inputs of many kinds and scales, with or without radii, and members of them. */
import { BallMatrix } from "../../core/ball/matrix/ball_matrix.ts";
import type { Matrix } from "../../core/linalg/dense/matrix.ts";
import type { Random } from "../../core/plugin/define/types.ts";
import { drawMatrix, pick, STYLES } from "../../tests/oracle/draw.ts";
import {
  add,
  adjoint,
  center,
  type Exact,
  exact,
  scale,
  subtract,
  vertex,
} from "../../tests/oracle/exact.ts";
import { dense, drawStyle, graded, planted, SPECTRA } from "./planted.ts";
import { rounded } from "./rational.ts";
import { chance, words } from "./trial.ts";

const STRUCTURES = [
  "hermitian",
  "hermitian",
  "skew",
  "triangular",
  "band",
  "singular",
  "similar",
] as const;
const FAMILIES = [
  ...STYLES,
  ...SPECTRA,
  ...STRUCTURES,
  "normal",
  "nearly-singular",
  "nilpotent",
] as const;

/** Applies f to the real and imaginary part of each entry. */
export function mapEntries(a: Matrix, f: (x: number, i: number, j: number) => number): Matrix {
  const plane = (part: Float64Array): Float64Array =>
    part.map((x, k) => f(x, Math.floor(k / a.cols), k % a.cols));
  return { ...a, re: plane(a.re), im: a.im && plane(a.im) };
}

/** The largest real or imaginary part. */
export function sizeOf({ re, im }: Matrix): number {
  return [...re, ...im ?? []].reduce((most, x) => Math.max(most, Math.abs(x)), 0);
}

/** A scaled by a power of two so that its largest part is near 2^exponent, and finite. */
export function resized(a: Matrix, exponent: number): Matrix {
  const k = Math.min(exponent, 1023) - Math.floor(Math.log2(sizeOf(a) || 1)),
    third = Math.trunc(k / 3);
  return mapEntries(a, (x) => x * 2 ** third * 2 ** third * 2 ** (k - 2 * third));
}

/** An exponent from anywhere in the range of doubles, often from one of its ends. */
export function extremeExponent(random: Random): number {
  const [least, most] = pick(random, [[-1070, 1023], [-1070, -940], [940, 1023]]);
  return random.integer(least, most);
}

/** A square matrix of the given family. */
export function ofFamily(random: Random, n: number, family: typeof FAMILIES[number]): Matrix {
  const style = drawStyle(random, n), { complex } = style;
  const spectrum = SPECTRA.find((name) => name === family);
  if (spectrum) return rounded(planted(random, { ...style, spectrum }, { domain: "disc" }));
  const entries = STYLES.find((name) => name === family);
  if (entries) return drawMatrix(random, { rows: n, complex, style: entries });
  const a = dense(random, style), plain = rounded(a);
  if (family === "hermitian") return rounded(add(a, adjoint(a)));
  if (family === "skew") return rounded(subtract(a, adjoint(a)));
  if (family === "triangular") return mapEntries(plain, (x, i, j) => j >= i ? x : 0);
  if (family === "nilpotent") return mapEntries(plain, (x, i, j) => j < i ? x : 0);
  if (family === "band") return mapEntries(plain, (x, i, j) => Math.abs(i - j) < 3 ? x : 0);
  if (family === "similar") {
    const step = pick(random, [10, 60, 450]);
    const exponents = Array.from({ length: n }, () => random.integer(-step, step));
    return rounded(graded(a, exponents, exponents.map((e) => -e)));
  }
  const gap = family === "singular" ? 0 : 2 ** -random.integer(10, 70);
  return rounded(
    planted(random, { ...style, short: true, spectrum: "plain" }, {
      domain: "disc",
      edge: [gap, 0],
    }),
  );
}

/** A square matrix of one of the families. */
export function drawSquare(random: Random, n: number): { family: string; mid: Matrix } {
  const family = pick(random, FAMILIES), mid = ofFamily(random, n, family);
  return { family: words(family, mid.im !== null && "complex"), mid };
}

/** The relative size of an input's radii: zero more often than not. */
export function drawWidth(random: Random): number {
  return chance(random, 0.65) ? 0 : 2 ** -pick(random, [70, 53, 53, 45, 30, 20, 10, 4]);
}

/** A ball about `mid`: radii relative to each entry or to the largest, and perhaps a low part. */
export function blurred(random: Random, mid: Matrix, width: number): BallMatrix {
  if (width === 0) return BallMatrix.exact(mid);
  const common = chance(random, 0.3) ? sizeOf(mid) : 0, share = pick(random, [1, 1, 0.3]);
  const rad = mid.re.map((x) =>
    chance(random, share) ? (common || Math.abs(x)) * width * random.uniform() : 0
  );
  const tail = (x: number): number => x * (random.uniform() - 0.5) * 2 ** -53;
  return BallMatrix.fromParts(mid, rad, chance(random, 0.3) ? mapEntries(mid, tail) : null);
}

/** Member 0 is a vertex, member 1 has each entry at its upper end, and the others are inner points. */
export function member(random: Random, ball: BallMatrix, index: number): Exact {
  if (!ball.rad) return ball.low ? center(ball) : exact(ball.mid);
  const corner = (): Exact =>
    vertex(ball, (count) => index === 1 ? 0 : random.integer(0, count - 1));
  return index < 2 ? corner() : scale(add(add(corner(), corner()), center(ball)), 1n, 3n);
}

/** The indices of the members to try. */
export function memberIndices(width: number, n: number): number[] {
  return width === 0 || n > 24 ? [0] : [0, 1, 2];
}
