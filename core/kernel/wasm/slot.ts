/** The operands of a pass, and their way into the arena and back if they live elsewhere. */
import { arena } from "../memory/arena.ts";
import type { View } from "../product.ts";

/** What a pass does with an operand. */
export const READ = 1, WRITE = 2, UPDATE = 3;
export type Access = typeof READ | typeof WRITE | typeof UPDATE;

/**
 * Row i of a pass finds `width` doubles at `offset + i * stride`, or with `across` at `offset + i`
 * and `stride` apart. Without `data` they are zeros, and must not be written.
 */
export interface Slot {
  readonly data: Float64Array | null;
  readonly offset: number;
  readonly stride: number;
  readonly width: number;
  readonly access: Access;
  readonly across: boolean;
}

/** The rows of a block. With the stride 0, all rows of the pass share one. */
export function block(
  { data, offset, stride }: Omit<View, "data"> & Pick<Slot, "data">,
  width: number,
  access: Access = READ,
): Slot {
  return { data, offset, stride, width, access, across: false };
}

/** The rows of a whole matrix, or `width` numbers for each row. */
export function eachRow(data: Float64Array | null, width: number, access: Access = READ): Slot {
  return { data, offset: 0, stride: width, width, access, across: false };
}

/** One vector that all rows share. */
export function allRows(data: Float64Array, access: Access = READ): Slot {
  return { data, offset: 0, stride: 0, width: data.length, access, across: false };
}

/** The columns of a matrix of this shape, to be read as the rows of the pass. */
export function eachColumn(
  data: Float64Array | null,
  { rows, cols }: { readonly rows: number; readonly cols: number },
): Slot {
  return { data, offset: 0, stride: cols, width: rows, access: READ, across: true };
}

/** Up to this many entries, a loop copies faster than `set` with a `subarray`. */
const SHORT = 40;

/** Copies a block of `rows`×`cols` entries. */
export function copyBlock(to: View, from: View, rows: number, cols: number): void {
  if (to.stride === cols && from.stride === cols) {
    cols *= rows;
    rows = 1;
  }
  const source = from.data, target = to.data;
  if (rows === 1 && cols === source.length) return target.set(source, to.offset);
  for (let i = 0; i < rows; i++) {
    const p = from.offset + i * from.stride, q = to.offset + i * to.stride;
    if (cols > SHORT) target.set(source.subarray(p, p + cols), q);
    else for (let j = 0; j < cols; j++) target[q + j] = source[p + j];
  }
}

/** Some rows of a slot, packed at an index of the arena. */
export interface Staged {
  readonly slot: Slot;
  readonly index: number;
  readonly first: number;
  readonly count: number;
}

/** Copies the rows into the arena, or with `back` out of it. */
export function transfer({ slot, index, first, count }: Staged, back: boolean): void {
  const { offset, stride, width, across } = slot;
  const outside = { data: slot.data!, offset: offset + first * (across ? 1 : stride), stride };
  const rows = across ? width : stride === 0 ? 1 : count, cols = across ? count : width;
  const inside = { data: arena().doubles, offset: index, stride: cols };
  copyBlock(back ? outside : inside, back ? inside : outside, rows, cols);
}
