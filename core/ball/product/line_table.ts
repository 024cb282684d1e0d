/** Some numbers for each line of an operand, laid out as assembly/operand.as reads them. */
import { allocate, block, type Slot } from "../../kernel/mod.ts";

/** A row has two doubles for each number, one for each lane of the passes. */
const LANES = 2;

/** A table of zeros at first. Its lines are the rows or the columns of a matrix. */
export class LineTable {
  readonly data: Float64Array;
  /** The doubles from one line to the next, and from one of its numbers to the next. */
  private readonly step: number;
  private readonly gap: number;

  constructor(readonly lines: number, numbers: number, readonly byRow: boolean) {
    this.data = allocate((byRow ? LANES : 1) * numbers * lines);
    this.step = byRow ? LANES * numbers : 1;
    this.gap = byRow ? LANES : lines;
  }

  /** The gap in bytes and the mask, which are the first scalars of a pass. */
  get layout(): [gap: number, mask: number] {
    return [8 * this.gap, this.byRow ? 0 : -1];
  }

  /** The table from this line on. */
  slot(first: number, access?: Slot["access"]): Slot {
    const { data, step, byRow } = this, offset = first * step;
    return block(
      { data, offset, stride: byRow ? step : 0 },
      byRow ? step : data.length - offset,
      access,
    );
  }
}
