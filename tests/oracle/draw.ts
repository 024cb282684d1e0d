/** Seeded random test matrices with full mantissas. */
import { BallMatrix } from "../../core/ball/matrix/ball_matrix.ts";
import type { Matrix } from "../../core/linalg/dense/matrix.ts";
import type { Random } from "../../core/plugin/define/types.ts";

/** The kinds of entries. */
export const STYLES = [
  "normal",
  "positive",
  "graded",
  "wild",
  "subnormal",
  "huge",
  "sparse",
  "integer",
] as const;

/** What to draw. */
export interface Wish {
  readonly rows: number;
  readonly cols?: number;
  readonly style?: typeof STYLES[number];
  readonly complex?: boolean;
  /** For a ball: the size of the radii relative to the entries, and whether it has a low part. */
  readonly radius?: number;
  readonly low?: boolean;
}

/** A floating-point matrix. */
export function drawMatrix(
  random: Random,
  { rows, cols = rows, style = "normal", complex }: Wish,
): Matrix {
  const entry = (_: unknown, k: number): number => {
    const x = random.normal();
    if (style === "positive") return 1 - random.uniform() / 8;
    if (style === "graded") return x * 2 ** (40 * (Math.floor(k / cols) % 7) - 30 * (k % cols % 9));
    if (style === "wild") return x * 2 ** random.integer(-1074, 490);
    if (style === "subnormal") return x * 2 ** random.integer(-1074, -1015);
    if (style === "huge") return x * 2 ** random.integer(1000, 1015);
    if (style === "sparse") return random.uniform() < 0.8 ? 0 : x;
    return style === "integer" ? random.integer(-9, 9) : x;
  };
  const plane = (): Float64Array => Float64Array.from({ length: rows * cols }, entry);
  return { rows, cols, re: plane(), im: complex ? plane() : null };
}

/** A ball matrix. */
export function drawBall(random: Random, wish: Wish): BallMatrix {
  const mid = drawMatrix(random, wish), { radius } = wish;
  const tail = (data: Float64Array): Float64Array =>
    data.map((x) => x * (random.uniform() - 0.5) * 2 ** -53);
  const low = wish.low ? { ...mid, re: tail(mid.re), im: mid.im && tail(mid.im) } : null;
  const rad = radius ? mid.re.map((x) => Math.abs(x) * radius * random.uniform()) : null;
  return BallMatrix.fromParts(mid, rad, low);
}

/** One of the items. */
export function pick<T>(random: Random, items: readonly T[]): T {
  return items[random.integer(0, items.length - 1)];
}
