/** Sparse matrices as programs pass them. */
import { BallMatrix } from "../../ball/matrix/ball_matrix.ts";
import { SparseBallMatrix } from "../../ball/matrix/sparse_matrix.ts";
import { InputError } from "../../errors.ts";

/**
 * A square matrix in compressed rows, with SciPy's names. Row i has the entries `indptr[i]` to
 * `indptr[i + 1] − 1`, in distinct columns of any order. All other entries are exactly zero.
 */
export interface CompressedRows {
  /** Where each row starts, and where the last one ends. */
  readonly indptr: ArrayLike<number>;
  /** The column of each entry, counted from 0. */
  readonly indices: ArrayLike<number>;
  /** The entries, as exact doubles. */
  readonly data: ArrayLike<number> | {
    readonly re: ArrayLike<number>;
    readonly im: ArrayLike<number>;
  };
  /** A radius for each entry, or one for all that are stored. */
  readonly rad?: ArrayLike<number> | number;
}

function readList(name: string, list: unknown, length?: number): Float64Array {
  if (!Array.isArray(list) && !ArrayBuffer.isView(list)) {
    throw new InputError(`Cannot read ${name}: expected an array of numbers`);
  }
  const items = list as ArrayLike<unknown>, numbers = new Float64Array(items.length);
  if (items.length !== (length ?? items.length)) {
    throw new InputError(`Cannot read ${name}: it has ${items.length} numbers, expected ${length}`);
  }
  for (let k = 0; k < items.length; k++) {
    if (Number.isFinite(items[k])) numbers[k] = items[k] as number;
    else throw new InputError(`Cannot read ${name}: item ${k} is not a finite number`);
  }
  return numbers;
}

/** The set that compressed rows mean. It shares no storage with them. Throws `InputError`. */
export function fromCompressed(name: string, given: CompressedRows): SparseBallMatrix {
  const refuse = (part: string, cause: string): never => {
    throw new InputError(`Cannot read ${name}.${part}: ${cause}`);
  };
  const starts = readList(`${name}.indptr`, given.indptr), n = starts.length - 1;
  const rises = (x: number, i: number): boolean => Number.isInteger(x) && x >= (starts[i - 1] ?? 0);
  if (starts[0] !== 0 || !starts.every(rises)) {
    refuse("indptr", "expected integers that start at 0 and never fall");
  }
  const count = starts[n], columns = readList(`${name}.indices`, given.indices, count);
  const lastRow = new Int32Array(n).fill(-1);
  for (let i = 0; i < n; i++) {
    for (let at = starts[i]; at < starts[i + 1]; at++) {
      const j = columns[at];
      if (lastRow[j] === undefined) refuse("indices", `item ${at} is ${j}, expected 0 to ${n - 1}`);
      if (lastRow[j] === i) refuse("indices", `row ${i} has column ${j} twice; sum the duplicates`);
      lastRow[j] = i;
    }
  }
  const { data, rad } = given, parts = typeof data === "object" && data && "re" in data && data;
  const re = readList(`${name}.data`, parts ? parts.re : data, count);
  const im = parts ? readList(`${name}.data.im`, parts.im, count) : null;
  const radii = typeof rad === "number"
    ? re.map(() => rad)
    : rad === undefined
    ? null
    : readList(`${name}.rad`, rad, count);
  const values = BallMatrix.fromParts({ rows: count, cols: 1, re, im }, radii);
  if (!values.isFinite()) refuse("rad", "a radius is negative or not finite");
  const pattern = {
    rows: n,
    cols: n,
    starts: new Int32Array(starts),
    columns: new Int32Array(columns),
  };
  return new SparseBallMatrix(pattern, values);
}
