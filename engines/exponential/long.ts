/**
 * The last resort for small matrices that two doubles cannot resolve: Taylor's series and squaring
 * on BigInt, at any precision and range. For ‖B‖∞ ≤ 2⁻ᵗ ≤ 1/2 the terms beyond degree d sum to at
 * most 2^(−t(d + 1)). See docs/proofs/expm-auto.md.
 */
import {
  fromLong,
  longExponent,
  longHornerStep,
  type LongMatrix,
  longMultiply,
  longRescale,
  toLong,
} from "../../core/ball/long/mod.ts";
import {
  BallMatrix,
  fromBlocks,
  imagPart,
  negate,
  realPart,
  submatrix,
} from "../../core/ball/matrix/mod.ts";
import { addUp } from "../../core/ball/scalar/mod.ts";
import type { Matrix } from "../../core/linalg/dense/mod.ts";

/** The most BigInt products of a pass, each weighed by its length: a few seconds. */
const BUDGET = 3e7;
/** Beyond 2 to this power, entries have left the range of doubles for good. */
const FAR = 20_000;

/** An enclosure, or what kept a pass from one. */
export type LongPass = BallMatrix | "overflow" | "imprecise" | "unaffordable";

function realExponential(a: LongMatrix, bits: number): LongPass {
  const { n } = a, t = Math.ceil(Math.sqrt(bits)), degree = Math.ceil(bits / t);
  const squarings = Math.max(0, longExponent(a) + 32 - Math.clz32(n) + t);
  if (n * n * n * (degree + squarings) * (1 + (bits / 400) ** 1.6) > BUDGET) return "unaffordable";
  const b = longRescale({ ...a, exponent: a.exponent - squarings }, -bits);
  const none = b.mid.map(() => 0n);
  let x = longHornerStep({ ...b, mid: none, rad: none }, 1);
  for (let k = degree; k >= 1; k--) x = longHornerStep(longRescale(longMultiply(b, x), -bits), k);
  x = { ...x, rad: x.rad.map((r) => r + 1n) };
  for (let step = 0; step < squarings; step++) {
    x = longMultiply(x, x);
    const size = longExponent(x);
    // The norm is below 1 and below the smallest double, and so is that of each later square.
    if (size < -FAR) return fromLong({ n, mid: none, rad: none.map(() => 1n), exponent: -1074 });
    const resolved = longExponent({ ...x, mid: none }) < size - 8;
    if (!resolved) return "imprecise";
    if (size > FAR || (size > 1024 && step === squarings - 1)) return "overflow";
    x = longRescale(x, size - bits);
  }
  return fromLong(x);
}

/** Encloses exp(A) with this many bits. Complex A = R + iS goes through [R −S; S R]. */
export function longExponential(a: BallMatrix, bits: number): LongPass {
  if (!a.isComplex) return realExponential(toLong(a), bits);
  const n = a.rows, r = realPart(a), s = imagPart(a);
  const whole = realExponential(toLong(fromBlocks([[r, negate(s)], [s, r]])), bits);
  if (typeof whole === "string") return whole;
  const [re, im] = [0, n].map((row) => submatrix(whole, { row, col: 0, rows: n, cols: n }));
  const join = (x: Matrix, y: Matrix): Matrix => ({ ...x, im: y.re }), more = im.radii();
  const rad = re.radii().map((radius, i) => addUp(radius, more[i]));
  return BallMatrix.fromParts(join(re.mid, im.mid), rad, join(re.low!, im.low!));
}
