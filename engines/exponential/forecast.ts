/** Cheap guesses at how errors will grow. They steer the work and enter no bound. */
import { type BallMatrix, maxUp, roughNorm2Up, scaleByPow2 } from "../../core/ball/matrix/mod.ts";
import { exponentOf, ldexp, UNIT } from "../../core/ball/scalar/mod.ts";
import {
  identity,
  type Matrix,
  multiply,
  normFrobenius,
  sizesOf,
  tabulate,
} from "../../core/linalg/dense/mod.ts";

/** The highest power that is formed: the series is a polynomial in it. */
export const BLOCK = 5;
const PROBES = 6;

/** The sizes of a matrix's entries. */
export interface Survey {
  /** The sums of the midpoints' moduli and of the radii. */
  readonly mass: number;
  readonly width: number;
  /** The most nonzero entries in a row, and their share overall. */
  readonly filled: number;
  readonly density: number;
  /** Their mean over their root mean square: small if most are far below the largest. */
  readonly evenness: number;
}

/** The sizes of a matrix's midpoints and radii. */
export function survey({ rows, cols, mid, rad }: BallMatrix): Survey {
  const { sum, squares, count, largestRowCount } = sizesOf(mid);
  return {
    mass: sum,
    width: rad ? sizesOf({ rows, cols, re: rad, im: null }).sum : 0,
    filled: largestRowCount,
    density: count / (rows * cols),
    evenness: sum / Math.sqrt(count * squares),
  };
}

/** log₂ of the norms of |Aᵏ| for k = 0 to `BLOCK`, from the powers' action on a few vectors. */
export function forecastPowers(a: BallMatrix): number[] {
  const n = a.rows, e = exponentOf(maxUp(a)), exponent = Math.abs(e) > 100 ? e : 0;
  const b = scaleByPow2(a, 0 - exponent), first = Math.log2(roughNorm2Up(b)), logs = [0];
  const sign = (i: number, j: number): number =>
    Math.imul((i * PROBES + j + 1) ** 2, 0x9e3779b1) < 0 ? -1 : 1;
  let image: Matrix = n <= PROBES ? identity(n) : tabulate(n, PROBES, sign);
  for (let k = 1; k <= BLOCK; k++) {
    image = multiply(b.mid, image);
    const frobenius = normFrobenius(image) / (n <= PROBES ? 1 : Math.sqrt(PROBES));
    logs.push(k * exponent + (k === 1 ? first : Math.min(k * first, Math.log2(frobenius))));
  }
  return logs;
}

/** The fewest slices whose relative error, with this many terms in a sum, is below `allowed`. */
export function slicesFor(allowed: number, filled: number): number {
  const step = ldexp(Math.sqrt(filled), -26);
  let slices = 1;
  for (let error = (filled + 3) * UNIT; slices < 5 && !(error <= allowed); error *= step) {
    if (error < 1e-31) break;
    slices++;
  }
  return slices;
}
