/**
 * Static condensation, for coupled bays or levels that touch each other in few variables. Let N be
 * the columns in which both A and C vanish, and J the others. Row operations that turn B's columns
 * N into [0; I] split the equation, for an X that vanishes in the columns N, into
 *
 *     A₁Y² + B₁Y + C₁ = 0,   Y′ = −(A₂Y² + B₂Y + C₂),
 *
 * where Y and Y′ are the rows J and N of X's columns J. X is minimal if Y is
 * (docs/proofs/equations.md, "Condensation").
 */
import { deferred } from "../../../core/ball/long/mod.ts";
import {
  type BallMatrix,
  fromBlocks,
  gather,
  magnitude,
  negate,
  select,
  submatrix,
  subtract,
} from "../../../core/ball/matrix/mod.ts";
import { multiply } from "../../../core/ball/product/mod.ts";
import { solve, type SolveOptions } from "../../../core/ball/verify/mod.ts";
import { indices, pick } from "../../../core/linalg/dense/mod.ts";
import { pivotOrder } from "../../../core/linalg/factor/mod.ts";
import type { QmeInput } from "../input.ts";
import { residualOf } from "./equation.ts";

/** A long solve costs twice as much, and is made only if the proof comes to need it. */
const TWO_DOUBLES = { slices: 5, refinements: 3 };

/** The equation for Y, and the map from an enclosure of Y to one of X. */
export interface Condensed {
  readonly input: QmeInput;
  expanded(y: BallMatrix): BallMatrix;
}

/** The columns in which some member of A or C has a nonzero entry. */
export function activeColumns({ a, c }: QmeInput): number[] {
  const n = a.rows, active = new Uint8Array(n);
  for (const { re } of [a, c].map(magnitude)) {
    for (let at = 0; at < re.length; at++) if (re[at] !== 0) active[at % n] = 1;
  }
  return indices(n).filter((j) => active[j]);
}

/** Null if there is nothing to condense or to keep, or no pivot block is proved nonsingular. */
export function condense(input: QmeInput): Condensed | null {
  const n = input.a.rows, kept = activeColumns(input), k = kept.length;
  if (k === 0 || k === n) return null;
  const gone = indices(n).filter((j) => !kept.includes(j));
  const order = pivotOrder(pick(input.b.mid, indices(n), gone));
  const pivots = order.slice(0, n - k), rest = order.slice(n - k);
  const inRows = (rows: readonly number[]): BallMatrix =>
    fromBlocks([[input.a, input.b, input.c].map((x) => select(x, rows, kept))]);
  const reducedAt = (precision: SolveOptions): BallMatrix | null => {
    const lower = solve(select(input.b, pivots, gone), inRows(pivots), precision);
    const taken = lower && multiply(select(input.b, rest, gone), lower, precision);
    return taken && fromBlocks([[subtract(inRows(rest), taken)], [lower]]);
  };
  const first = reducedAt(TWO_DOUBLES);
  if (!first) return null;
  const reduced = deferred(first, [input.a, input.b, input.c], reducedAt);
  const coefficients = (row: number, rows: number): QmeInput => {
    const [a, b, c] = [0, k, 2 * k].map((col) => submatrix(reduced, { row, col, rows, cols: k }));
    return { a, b, c };
  };
  const place = new Int32Array(n);
  [...kept, ...gone].forEach((i, at) => place[i] = at);
  return {
    input: coefficients(0, k),
    expanded(y): BallMatrix {
      const others = residualOf(coefficients(k, n - k), y, y.long ?? TWO_DOUBLES);
      const columns = fromBlocks([[y], [negate(others)]]);
      return gather(columns, input.a, (i, j) => place[j] < k ? place[i] * k + place[j] : -1);
    },
  };
}
