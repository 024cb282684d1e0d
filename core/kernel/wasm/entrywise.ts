/** Passes that treat every entry alike, and so need not know the shape of a matrix. */
import { SMALL_LENGTH } from "../memory/resident.ts";
import { type PassName, runPass } from "./pass.ts";
import { eachRow, WRITE } from "./slot.ts";

/** Arrays of one length. Null stands for zeros, or for a result that is not wanted. */
export type Planes = readonly (Float64Array | null)[];

/** One run of such a pass. Its slots are the inputs and then the outputs. */
export interface EntrywiseJob {
  readonly inputs: Planes;
  readonly outputs?: Planes;
  readonly scalars?: readonly number[];
}

/** Rows shorter than this are joined into one, since each row is a call. */
const NARROW = 32;

/** Runs a pass over matrices of this shape, and returns its flags. */
export function entrywise(
  name: PassName,
  { rows, cols }: { readonly rows: number; readonly cols: number },
  { inputs, outputs = [], scalars }: EntrywiseJob,
): number {
  if (cols < NARROW || rows * cols <= 8 * SMALL_LENGTH) {
    cols *= rows;
    rows = 1;
  }
  const slots = inputs.map((data) => eachRow(data, cols));
  for (const data of outputs) slots.push(eachRow(data, cols, WRITE));
  return runPass(name, { rows, cols, slots, scalars });
}
