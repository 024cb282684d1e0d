/** Sums and maxima over the rows or the columns of a matrix that passes through registers. */
import { allocate } from "../../kernel/allocate.ts";
import type { Lanes } from "./lanes.ts";
import type { Register } from "./passes.ts";

/** For each line, as computed: the sum of some a, the sum of some b², and the largest of some c. */
export interface Totals {
  readonly sums: Float64Array;
  readonly squares: Float64Array;
  readonly largest: Float64Array;
}

/** Collects `Totals`. A NaN reaches the sums, but not the maxima. */
export class Tally {
  private readonly totals: Totals;
  private readonly sums: Register;
  private readonly squares: Register;
  private readonly largest: Register;

  constructor(private readonly lanes: Lanes, lines: number, private readonly byRow: boolean) {
    this.totals = { sums: allocate(lines), squares: allocate(lines), largest: allocate(lines) };
    this.sums = lanes.register();
    this.squares = lanes.register();
    this.largest = lanes.register();
  }

  /** Takes in entries of this row. */
  add(row: number, [a, b, c]: readonly [Register, Register, Register]): void {
    const { lanes, totals, sums, squares, largest } = this;
    if (!this.byRow) return lanes.passes.tallyColumns(a, b, c, sums, squares, largest);
    lanes.passes.tallyRow(a, b, c, sums, squares, largest);
    totals.sums[row] += lanes.first(sums);
    totals.squares[row] += lanes.first(squares);
    totals.largest[row] = Math.max(totals.largest[row], lanes.first(largest));
  }

  /** The totals of all that was added. It may widen the span to the whole row. */
  finish(): Totals {
    const { lanes, totals } = this;
    if (this.byRow) return totals;
    lanes.span();
    lanes.store(this.sums, totals.sums, 0);
    lanes.store(this.squares, totals.squares, 0);
    lanes.store(this.largest, totals.largest, 0);
    return totals;
  }
}
