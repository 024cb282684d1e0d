/** Upper bounds of norms that hold for every member and cost O(n²). NaN if an entry is unknown. */
import { allocate, allRows, eachRow, runPass, scoped, UPDATE, WRITE } from "../../kernel/mod.ts";
import { exponentOf, ldexp } from "../scalar/binary64.ts";
import { addUp, ETA, longSumUp, mulUp, sqrtUp } from "../scalar/rounding.ts";
import type { BallMatrix } from "./ball_matrix.ts";
import { slotsOf } from "./planes.ts";

/** What one pass over the rows gives. */
interface RowNorms {
  readonly largest: number;
  readonly inf: number;
  /** The computed sum of squares of the entries times `factor`. */
  readonly squares: number;
}

/** What the pass `boundRows` writes for each row. */
const FIELDS = 3;

function measure(x: BallMatrix, factor: number): RowNorms {
  return scoped(() => {
    const { rows, cols } = x, table = allocate(FIELDS * rows);
    const slots = [...slotsOf(x), eachRow(table, FIELDS, WRITE)];
    runPass("boundRows", { rows, cols, slots, scalars: [factor] });
    let largest = 0, inf = 0, squares = 0;
    for (let at = 0; at < table.length; at += FIELDS) {
      largest = Math.max(largest, table[at]);
      inf = Math.max(inf, table[at + 1]);
      squares += table[at + 2];
    }
    return { largest: inf === inf ? largest : NaN, inf: longSumUp(inf, cols), squares };
  });
}

function frobenius(x: BallMatrix, { largest, squares }: RowNorms): number {
  if (largest === 0 || !Number.isFinite(largest)) return largest;
  // One rounding more than the sum has covers all that its smallest squares lose to underflow.
  const root = (sum: number): number => sqrtUp(longSumUp(sum, x.mid.re.length + 1));
  if (largest > 1e-140 && largest < 1e140) return root(squares);
  const e = Math.max(-1000, exponentOf(largest));
  return addUp(ldexp(root(measure(x, ldexp(1, -e)).squares), e), ETA);
}

/** The largest modulus of an entry. */
export function maxUp(x: BallMatrix): number {
  return measure(x, 1).largest;
}

/** The largest column sum of moduli. */
export function norm1Up(x: BallMatrix): number {
  return scoped(() => {
    const { rows, cols } = x, sums = allocate(cols);
    const slots = [...slotsOf(x), allRows(sums, UPDATE)];
    runPass("boundColumns", { rows, cols, slots, byColumns: true });
    let one = 0;
    for (let j = 0; j < cols; j++) one = Math.max(one, sums[j]);
    return longSumUp(one, rows);
  });
}

/** The largest row sum of moduli. */
export function normInfUp(x: BallMatrix): number {
  return measure(x, 1).inf;
}

/** The Frobenius norm. */
export function normFrobeniusUp(x: BallMatrix): number {
  return frobenius(x, measure(x, 1));
}

/** A rough bound of the 2-norm: the smaller of the Frobenius norm and √(‖X‖₁‖X‖∞). */
export function roughNorm2Up(x: BallMatrix): number {
  const norms = measure(x, 1);
  return Math.min(mulUp(sqrtUp(norm1Up(x)), sqrtUp(norms.inf)), frobenius(x, norms));
}
