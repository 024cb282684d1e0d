/** Cuts an operand into slices whose products are exact (docs/proofs.md, "Split products"). */
import type { Borrow } from "../../kernel/allocate.ts";
import type { Matrix } from "../../linalg/dense/matrix.ts";
import { FLOOR } from "../matrix/nonnegative.ts";
import { Lanes } from "./lanes.ts";
import type { Operand } from "./lines.ts";
import type { Register } from "./passes.ts";

/** The real part of a row, and the imaginary part if there is one. */
export type Piece = readonly Register[];

/** The registers that hold each row of the scaled operand in turn. */
export interface CutRow {
  readonly lanes: Lanes;
  readonly slices: readonly Piece[];
  /** `rests[t]` is the nearest double to the midpoint less the first t slices. */
  readonly rests: readonly Piece[];
  /** The scaled radii, but for up to four roundings of sums. */
  readonly rad: Register;
}

/** Is told of the registers once, and returns what to call when they hold the row of an index. */
export type Watcher = (registers: CutRow) => (index: number) => void;

/** The pieces of a whole operand. Null stands for zero, or for a rest that no product takes. */
export interface Sliced {
  readonly slices: readonly (Matrix | null)[];
  readonly rests: readonly (Matrix | null)[];
}

/** Scales and cuts an operand. */
export function slice(operand: Operand, watcher: Watcher, borrow: Borrow): Sliced {
  const { rows, cols, byRow, planes, spans } = operand, lanes = new Lanes(cols), { passes } = lanes;
  const piece = (): Piece => planes.map(() => lanes.register());
  const slices = operand.units.map(piece), rests = [piece(), ...slices.map(piece)];
  const tail = lanes.register(), rad = lanes.register();
  const perLine = [operand.factors, ...operand.units];
  const spread = perLine.map((values) => lanes.register(byRow ? null : values));
  const [factors, ...units] = spread, watch = watcher({ lanes, slices, rests, rad });

  const outputs: { register: Register; array: Float64Array }[] = [];
  const whole = (parts: Piece): Matrix => {
    const arrays = parts.map(() => borrow(rows * cols));
    outputs.push(...parts.map((register, p) => ({ register, array: arrays[p] })));
    return { rows, cols, re: arrays[0], im: arrays[1] ?? null };
  };
  const wholeSlices = slices.map(whole);
  const wholeRests = rests.map((rest, t) => !byRow || t === slices.length ? whole(rest) : null);
  const isLeft = rests.map((_, t) => t === 0);

  for (let i = 0, start = 0; i < rows; i++, start += cols) {
    lanes.span(spans.from[i], spans.to[i]);
    if (byRow) { for (let k = 0; k < spread.length; k++) passes.fill(spread[k], perLine[k][i]); }
    lanes.load(rad, planes[0].rad, start);
    if (planes[0].rad) passes.scaleRadii(rad, factors, FLOOR);
    for (let p = 0; p < planes.length; p++) {
      const { high, low } = planes[p], lead = rests[0][p];
      lanes.load(lead, high, start);
      lanes.load(tail, low, start);
      passes.scalePart(lead, rad, factors, FLOOR);
      if (low) {
        passes.scalePart(tail, rad, factors, FLOOR);
        passes.normalize(lead, tail);
      }
      for (let t = 0; t < slices.length; t++) {
        if (passes.cut(rests[t][p], tail, units[t], slices[t][p], rests[t + 1][p])) {
          isLeft[t + 1] = true;
        }
      }
    }
    for (const { register, array } of outputs) lanes.storeRow(register, array, start);
    watch(i);
  }
  const unlessZero = (a: Matrix | null, t: number): Matrix | null => isLeft[t] ? a : null;
  return { slices: wholeSlices.map(unlessZero), rests: wholeRests.map(unlessZero) };
}
