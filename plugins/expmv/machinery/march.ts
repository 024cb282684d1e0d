/**
 * exp(tA)V in two doubles, step by step (docs/proofs/expmv.md). Errors are carried in one of two ways:
 *
 * - as a radius in each entry, which grows like exp(t|B|). That is sharp if B ≥ 0, and does no harm if
 *   A is diagonally dominant by rows or by columns;
 * - as one ball in the 2-norm, which grows like e^(tμ) with a logarithmic norm μ.
 */
import { nearestDouble, type Ratio } from "../../../core/ball/decimal/mod.ts";
import { ballExp, ballLog } from "../../../core/ball/elementary/mod.ts";
import { inTwoDoubles } from "../../../core/ball/long/mod.ts";
import {
  BallMatrix,
  fromBalls,
  fromBlocks,
  hadamard,
  scaleByPow2,
} from "../../../core/ball/matrix/mod.ts";
import {
  addUp,
  ball,
  ballAdd,
  ballFromRatio,
  ballMul,
  ETA,
  ldexp,
  longSumUp,
  magnitudeOf,
  mulUp,
  sqrtUp,
  sumError,
  sumUp,
  upperOf,
} from "../../../core/ball/scalar/mod.ts";
import { scoped } from "../../../core/kernel/mod.ts";
import type { Matrix } from "../../../core/linalg/dense/mod.ts";
import { pack } from "./kernel.ts";
import type { LogNorm } from "./log_norm.ts";
import type { Leg } from "./schedule.ts";
import { Series } from "./series.ts";
import type { Shifted } from "./shifted.ts";
import { supports } from "./support.ts";

/** How to march. */
export interface Route {
  readonly legs: readonly Leg[];
  /** Whether small entries are to have their own relative accuracy. */
  readonly followsSmall: boolean;
  /** Carries the errors as a ball. */
  readonly logNorm?: LogNorm;
}

/** Scaling by 2 to this power takes any double out of range. */
const OUT_OF_RANGE = 4000;

/** An upper bound of the 2-norm, for entries whose squares do not overflow. */
function lengthUp(x: Float64Array): number {
  let sum = 0;
  for (let i = 0; i < x.length; i++) sum += x[i] * x[i];
  return sqrtUp(addUp(longSumUp(sum, x.length + 1), x.length * ETA));
}

/** Puts a column of V into the planes, with trailing parts of at most u times the leading ones. */
function load(series: Series, { rows, cols, mid, low, rad }: BallMatrix, col: number): void {
  const x = series.x.fill(0), plane = x.length / 3;
  for (let i = 0, at = col; i < rows; i++, at += cols) {
    const trailing = low ? low.re[at] : 0;
    x[i] = mid.re[at] + trailing;
    x[plane + i] = sumError(mid.re[at], trailing, x[i]);
    x[2 * plane + i] = rad ? rad[at] : 0;
  }
  series.exponent = 0;
}

/** x·2^exponent·e^(−shift·t), where neither factor need be in the range of a double. */
function unshifted(x: BallMatrix, exponent: number, shift: number, time: Ratio): BallMatrix {
  const power = ballMul(ball(-shift), ballFromRatio(...time));
  const total = Math.round(-shift * nearestDouble(time) / Math.LN2) + exponent;
  const whole = Math.max(-OUT_OF_RANGE, Math.min(OUT_OF_RANGE, total));
  const rest = ballExp(ballAdd(power, ballMul(ball(exponent - whole), ballLog(ball(2)))));
  return scaleByPow2(hadamard(x, fromBalls(1, 1, [rest])), whole);
}

/** One column at each time, or null after an overflow. The series holds its start. */
function marchColumn(
  series: Series,
  { shift, reached }: { readonly shift: number; readonly reached: Uint8Array },
  { legs, logNorm }: Route,
): BallMatrix[] | null {
  const { x } = series, plane = x.length / 3, rows = reached.length, results: BallMatrix[] = [];
  const [mid, low, rad] = [0, 1, 2].map((k) => x.subarray(k * plane, k * plane + rows));
  const column = (re: Float64Array): Matrix => ({ rows, cols: 1, re: re.slice(), im: null });
  let error = 0;
  const settle = (): boolean => {
    const power = series.rescale();
    if (!logNorm || Number.isNaN(power)) return !Number.isNaN(power);
    error = addUp(addUp(ldexp(error, power), ETA), lengthUp(rad));
    rad.fill(0);
    return error < Infinity;
  };
  if (!settle()) return null;
  for (const [leg, { index, time, steps, step }] of legs.entries()) {
    const h = ballFromRatio(...step);
    for (let done = 0; done < steps; done++) {
      series.title = `time ${leg + 1} of ${legs.length}, step ${done + 1} of ${steps}`;
      if (logNorm) {
        const drift = mulUp(mulUp(magnitudeOf(h), logNorm.spread), sumUp(lengthUp(mid)));
        error = mulUp(upperOf(ballExp(ballMul(h, ball(logNorm.bound)))), addUp(error, drift));
      }
      series.step(h, reached);
      if (!settle()) return null;
    }
    const radii = logNorm ? rad.map((_, i) => reached[i] * error) : rad.slice();
    const scaled = BallMatrix.fromParts(column(mid), radii, column(low));
    results[index] = unshifted(scaled, series.exponent, shift, time);
  }
  return results;
}

/** exp(sign·tA)V at each time, for a real V, and the number of products. Null if the radii overflow. */
export function march(
  { b, growth, shift }: Shifted,
  v: BallMatrix,
  route: Route,
): { results: BallMatrix[] | null; products: number } {
  const start = inTwoDoubles(v), reach = supports(b.pattern, start);
  return scoped(() => {
    const series = new Series(pack(b, !route.logNorm), growth, route.followsSmall);
    const columns: BallMatrix[][] = [];
    for (const [col, reached] of reach.entries()) {
      load(series, start, col);
      const found = scoped(() => marchColumn(series, { shift, reached }, route));
      if (!found) return { results: null, products: series.products };
      columns.push(found);
    }
    const results = route.legs.map((_, k) => fromBlocks([columns.map((each) => each[k])]));
    return { results, products: series.products };
  });
}
