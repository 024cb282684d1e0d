/** Rearrangements of long matrices, and their sets. No midpoint is rounded. */
import type { Matrix } from "../../linalg/dense/matrix.ts";
import { type LongMatrix, unlessZero, upperSizes } from "./long_matrix.ts";
import { type Numbers, zeroNumbers } from "./register.ts";
import { addSizes, isSmaller, type Sizes, zeroSizes } from "./sizes.ts";

type Shape = Pick<Matrix, "rows" | "cols">;

/** The matrix that numbers its entries by rows, from `before` + 1 on. */
export function numbering({ rows, cols }: Shape, before = 0): Matrix {
  const re = new Float64Array(rows * cols);
  for (let i = 0; i < re.length; i++) re[i] = before + i + 1;
  return { rows, cols, re, im: null };
}

/** The entries that `numbers` names, counting from 1 through all sources in turn. 0 names zero. */
export function longGather(sources: readonly LongMatrix[], numbers: Matrix): LongMatrix {
  const { rows, cols } = numbers, size = rows * cols, rad = zeroSizes(size);
  const length = Math.max(...sources.map(({ re, im }) => Math.max(re.length, im?.length ?? 0)));
  const re = zeroNumbers(size, length);
  const im = sources.some((x) => x.im) ? zeroNumbers(size, length) : null;
  const move = (from: Numbers, i: number, to: Numbers, at: number): void => {
    to.places[at] = from.places[i];
    for (let t = 0; t < from.length; t++) {
      to.limbs[at * length + t] = from.limbs[i * from.length + t];
    }
  };
  for (let at = 0; at < size; at++) {
    let i = numbers.re[at] - 1, which = 0;
    if (i < 0) continue;
    while (i >= sources[which].re.places.length) i -= sources[which++].re.places.length;
    const x = sources[which];
    move(x.re, i, re, at);
    if (x.im) move(x.im, i, im!, at);
    if (x.rad) [rad.fractions[at], rad.places[at]] = [x.rad.fractions[i], x.rad.places[i]];
  }
  const slices = Math.max(...sources.map((x) => x.slices));
  return { rows, cols, slices, re, im, rad: unlessZero(rad) };
}

function flip(x: Numbers): Numbers {
  return { ...x, limbs: x.limbs.map((limb) => -limb) };
}

function none({ rows, cols }: Shape): Numbers {
  return zeroNumbers(rows * cols, 1);
}

/** −X. */
export function longNegate(x: LongMatrix): LongMatrix {
  return { ...x, re: flip(x.re), im: x.im && flip(x.im) };
}

/** The complex conjugate. */
export function longConjugate(x: LongMatrix): LongMatrix {
  return { ...x, im: x.im && flip(x.im) };
}

/** The real parts of the members. */
export function longRealPart(x: LongMatrix): LongMatrix {
  return { ...x, im: null };
}

/** The imaginary parts of the members of a complex matrix. */
export function longImagPart(x: LongMatrix): LongMatrix {
  return { ...x, re: x.im!, im: null };
}

/** The discs with the same midpoints and radii. */
export function longToComplex(x: LongMatrix): LongMatrix {
  return { ...x, im: x.im ?? none(x) };
}

/** The upper triangle, its conjugate below, and the real parts on the diagonal. */
export function longMirror(x: LongMatrix): LongMatrix {
  const n = x.rows, numbers = numbering(x);
  for (let i = 0; i < n; i++) {
    for (let j = 0; j < i; j++) numbers.re[i * n + j] = n * n + j * n + i + 1;
    numbers.re[i * n + i] += 2 * n * n;
  }
  return longGather([x, longConjugate(x), longRealPart(x)], numbers);
}

/** x with more added to its radii. */
export function longWiden(x: LongMatrix, extra: Sizes): LongMatrix {
  return { ...x, rad: unlessZero(addSizes(extra, x.rad)) };
}

/** Zero, with the radii of x. */
export function longDeviation(x: LongMatrix): LongMatrix {
  return { ...x, re: none(x), im: x.im && none(x) };
}

/** In each entry the narrower of two balls of one field. An unknown one yields to the other. */
export function longNarrower(a: LongMatrix, b: LongMatrix): LongMatrix {
  const size = a.rows * a.cols, numbers = numbering(a);
  const r = a.rad ?? zeroSizes(size), s = b.rad ?? zeroSizes(size);
  for (let i = 0; i < size; i++) {
    if (isSmaller(s, r, i) || Number.isNaN(r.fractions[i])) numbers.re[i] += size;
  }
  return longGather([a, b], numbers);
}

/** True proves that every member of `offset` is smaller in modulus than the radii of `outer`. */
export function longIsWithin(offset: LongMatrix, { rad }: LongMatrix): boolean {
  const reach = upperSizes(offset);
  return rad !== null && rad.places.every((_, i) => isSmaller(reach, rad, i));
}
