/** The series with a radius in each entry, at any precision and range. */
import {
  bitsOf,
  entryExp,
  fromRatio,
  lengthen,
  logSizes,
  sizeExponent,
  widenBy,
} from "../../../core/ball/long/mod.ts";
import {
  add,
  BallMatrix,
  filled,
  gather,
  hadamard,
  negate,
  scaleByPow2,
  type SparseBallMatrix,
} from "../../../core/ball/matrix/mod.ts";
import type { Precision } from "../../../core/ball/product/mod.ts";
import { ballFromRatio, magnitudeOf } from "../../../core/ball/scalar/mod.ts";
import { tabulate } from "../../../core/linalg/dense/mod.ts";
import { stage } from "../../../core/plugin/mod.ts";
import { tailFactor } from "./growth.ts";
import type { Route } from "./march.ts";
import { diagonalPlaces, type Shifted } from "./shifted.ts";
import { supports } from "./support.ts";

/** Small entries are followed down to 2 to this power times the largest. */
const LOWEST_SHARE = -4000;

/** The given rows of x, with zeros for −1. */
function pickRows(x: BallMatrix, rows: ArrayLike<number>): BallMatrix {
  const { cols } = x;
  return gather(x, { rows: rows.length, cols }, (i, j) => rows[i] < 0 ? -1 : rows[i] * cols + j);
}

/** Sums each of some lists of rows, by adding neighbors until one is left. */
function summing(lists: readonly (readonly number[])[]): (x: BallMatrix) => BallMatrix {
  if (lists.every(({ length }) => length <= 1)) {
    const rows = lists.map((list) => list[0] ?? -1);
    return (x) => pickRows(x, rows);
  }
  const left: number[] = [], right: number[] = [];
  const further = summing(
    lists.map((list) =>
      list.flatMap((row, k) => k % 2 ? [] : (right.push(list[k + 1] ?? -1), [left.push(row) - 1]))
    ),
  );
  return (x) => further(add(pickRows(x, left), pickRows(x, right)));
}

/** x ↦ Bx, from the entries of A itself, since those of B are rounded. */
function productWith(
  { pattern, values }: SparseBallMatrix,
  { sign, shift, exponent }: Shifted,
  precision: Precision,
): (x: BallMatrix) => BallMatrix {
  const { rows, starts, columns } = pattern, places = diagonalPlaces(pattern);
  const signed = lengthen(sign > 0 ? values : negate(values), precision);
  const shifts = BallMatrix.exact(filled({ rows, cols: 1 }, shift));
  const diagonal = scaleByPow2(add(pickRows(signed, places), shifts), -exponent);
  const others: number[] = [];
  const sum = summing(Array.from(places, (place, i) => {
    const list: number[] = [];
    for (let at = starts[i]; at < starts[i + 1]; at++) {
      if (at !== place) list.push(others.push(at) - 1);
    }
    return list;
  }));
  if (others.length === 0) return (x) => hadamard(x, diagonal);
  const entries = scaleByPow2(pickRows(signed, others), -exponent);
  const sources = others.map((at) => columns[at]);
  return (x) => add(hadamard(x, diagonal), sum(hadamard(pickRows(x, sources), entries)));
}

/** log₂ of the size against which the series' tail must be small. */
function yardstick(sum: BallMatrix, followsSmall: boolean): number {
  const largest = sizeExponent(sum);
  if (!followsSmall) return largest;
  const least = logSizes(sum).mid.reduce((a, b) => b > -Infinity ? Math.min(a, b) : a, largest);
  return Math.max(least, largest + LOWEST_SHARE);
}

/** exp(sign·tA)V at each time, for real A and V. */
export function marchLong(
  { a, v }: { readonly a: SparseBallMatrix; readonly v: BallMatrix },
  matrix: Shifted,
  { legs, followsSmall, precision }: Route & { readonly precision: Precision },
): BallMatrix[] {
  const times = productWith(a, matrix, precision), bits = bitsOf(precision);
  const reach = supports(matrix.b.pattern, v), results: BallMatrix[] = [];
  const reached = BallMatrix.exact(tabulate(v.rows, v.cols, (i, j) => reach[j][i]));
  const scalar = (x: number): BallMatrix => BallMatrix.exact(filled({ rows: 1, cols: 1 }, x));
  let x = lengthen(v, precision);
  for (const { index, time, steps, step } of legs) {
    const length = magnitudeOf(ballFromRatio(...step));
    for (let done = 0; done < steps; done++) {
      for (let k = 1, term = x;; k++) {
        stage(`${bits} bits, step ${done + 1} of ${steps}, term ${k}`);
        term = hadamard(times(term), fromRatio([step[0], step[1] * BigInt(k)]));
        x = add(x, term);
        const size = sizeExponent(term), factor = tailFactor(matrix.growth, length, k);
        if (size === -Infinity) break;
        if (size + Math.log2(factor) > yardstick(x, followsSmall) - bits) continue;
        x = widenBy(x, scaleByPow2(hadamard(lengthen(reached, precision), scalar(factor)), size));
        break;
      }
    }
    const power = hadamard(lengthen(fromRatio(time), precision), scalar(-matrix.shift));
    results[index] = hadamard(x, entryExp(power, precision));
  }
  return results;
}
