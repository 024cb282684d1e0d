/** Cuts part of an operand into slices whose products are exact (docs/proofs.md, "Split products"). */
import {
  allocateUnfilled,
  block,
  eachRow,
  runPass,
  UPDATE,
  type View,
  WRITE,
} from "../../kernel/mod.ts";
import { FLOOR } from "../matrix/nonnegative.ts";
import { planesOf } from "../matrix/planes.ts";
import type { Run } from "./blocks.ts";
import { errorTerms, type Operand } from "./lines.ts";

/** The real part of a piece, and the imaginary part if there is one. Null stands for zero. */
export type Piece = readonly View[] | null;

/** Some lines of the scaled operand, within one block of the inner index. */
export interface Cut {
  readonly lines: Run;
  slice(t: number): Piece;
  /** The nearest double to the midpoint less the first t slices. Of rows, only the last is kept. */
  rest(t: number): Piece;
  /** This operand's nonnegative factor of error term k. */
  factor(k: number): Piece;
}

/** What becomes of the factors of the error. */
export interface Errors {
  /** The relative error of the kernel's inexact products. */
  readonly g: number;
  /** Whether they are left out, and the rests are summed up instead. */
  readonly rankOne: boolean;
}

/** The flags of the pass `cutLines` for factors start at this bit. */
const FACTOR_FLAGS = 8;

/** Scales and cuts these lines of an operand, within `inner`. */
export function cut(
  { x, slices, plan, rests }: Operand,
  { lines, inner }: { readonly lines: Run; readonly inner: Run },
  { g, rankOne }: Errors,
): Cut {
  const { byRow } = plan, last = slices - 1, parts = x.isComplex ? 2 : 1;
  const [down, across] = byRow ? [lines, inner] : [inner, lines];
  const rows = down.length, cols = across.length, pitch = 8 * Math.ceil(cols / 8);
  const pieces = parts * (byRow ? slices : 2 * last + 1);
  const factors = rankOne ? 0 : errorTerms(slices);
  // One more cache line, so that the rows do not compete for the same ones.
  const stride = pitch * (pieces + factors) + 8;
  const data = allocateUnfilled(rows * stride), offset = down.first * x.cols + across.first;
  const isTallied = rankOne && last > 0;
  const slots = [
    ...planesOf(x).map((plane) => block({ data: plane, offset, stride: x.cols }, cols)),
    plan.slot(lines.first),
    eachRow(data, stride, WRITE),
    isTallied ? rests.slot(lines.first, UPDATE) : eachRow(null, 0),
  ];
  const scalars = [...plan.layout, FLOOR, g, slices, 8 * pitch, factors];
  const flags = 1 |
    runPass("cutLines", {
      rows,
      cols,
      slots,
      scalars,
      registers: 4 + 2 * last,
      byColumns: isTallied && !byRow,
    });

  const view = (index: number): View => ({ data, offset: index * pitch, stride });
  const piece = (index: number, t: number): Piece =>
    !(flags >> t & 1) ? null : parts === 1 ? [view(index)] : [view(2 * index), view(2 * index + 1)];
  return {
    lines,
    slice: (t): Piece => piece(t, t),
    rest: (t): Piece => piece(2 * last - t, t),
    factor: (k): Piece => flags >> (FACTOR_FLAGS + k) & 1 ? [view(pieces + k)] : null,
  };
}
