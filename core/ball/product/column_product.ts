/** A large real matrix times a column, to the full 106 bits (docs/proofs.md, "Sums of products"). */
import { allocateUnfilled, allRows, eachRow, runPass, scoped, WRITE } from "../../kernel/mod.ts";
import { unfilled } from "../../linalg/dense/matrix.ts";
import { BallMatrix } from "../matrix/ball_matrix.ts";
import { Accumulator } from "../scalar/accumulator.ts";
import { longSumUp, mulUp, UNIT } from "../scalar/rounding.ts";

/** From this length of the rows on, a pass beats the loop. */
const LEAST_LENGTH = 32;
/** What the pass writes for each row: two lanes each of `high`, `low`, `weight` and `spread`. */
const FIELDS = 8;

/** Whether `columnProduct` takes these operands, and pays. */
export function suitsColumnProduct(a: BallMatrix, b: BallMatrix): boolean {
  return b.cols === 1 && a.cols >= LEAST_LENGTH && !a.isComplex && !b.isComplex;
}

/** An enclosure of Ab. */
export function columnProduct(a: BallMatrix, b: BallMatrix): BallMatrix {
  return scoped(() => {
    const { rows, cols } = a, sums = allocateUnfilled(FIELDS * rows);
    const slots = [
      ...[a.mid.re, a.low && a.low.re, a.rad].map((plane) => eachRow(plane, cols)),
      ...[b.mid.re, b.low && b.low.re, b.rad].map((plane) =>
        plane ? allRows(plane) : eachRow(null, 0)
      ),
      eachRow(sums, FIELDS, WRITE),
    ];
    runPass("accumulateRows", { rows, cols, slots });
    const [mid, low, rad] = [0, 1, 2].map(() => unfilled({ rows, cols: 1 })),
      sum = new Accumulator();
    for (let i = 0, at = 0; i < rows; i++, at += FIELDS) {
      sum.clear();
      for (let field = 0; field < 4; field++) sum.addProduct(sums[at + field], 0, 1, 0);
      const rounding = mulUp(UNIT, longSumUp(sums[at + 4] + sums[at + 5], cols + 8));
      sum.addRadius(rounding, 1);
      sum.addRadius(longSumUp(sums[at + 6] + sums[at + 7], cols + 8), 1);
      rad.re[i] = sum.finish();
      mid.re[i] = sum.high;
      low.re[i] = sum.low;
    }
    return BallMatrix.fromParts(mid, rad.re, low);
  });
}
