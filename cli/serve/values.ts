/** What a client's values mean: as operands, as options, and as parts of a system. */
import { BallMatrix } from "../../core/ball/matrix/ball_matrix.ts";
import { matrixBetween } from "../../core/ball/matrix/between.ts";
import { SparseBallMatrix } from "../../core/ball/matrix/sparse_matrix.ts";
import { InputError } from "../../core/errors.ts";
import { fromWire } from "../../core/formats/binary/wire.ts";
import { toRows } from "../../core/linalg/dense/matrix.ts";
import { fromDecimal } from "../../core/plugin/run/plain_decimal.ts";
import { exactText } from "../../library/solve.ts";

/** Compressed rows without duplicates. `values` is a column with the stored entries. */
interface Compressed {
  readonly rows: number;
  readonly cols: number;
  readonly indptr: Float64Array;
  readonly indices: Float64Array;
  readonly values: unknown;
}

function fromCompressed(
  name: string,
  { rows, cols, indptr, indices, values }: Compressed,
): BallMatrix {
  const pattern = { rows, cols, starts: new Int32Array(indptr), columns: new Int32Array(indices) };
  return new SparseBallMatrix(pattern, matrixOf(name, values));
}

function read(name: string, value: unknown): BallMatrix {
  if (typeof value === "string") return fromDecimal(name, { mid: [[value]] });
  if (typeof value !== "object") return fromWire({ rows: 1, cols: 1, re: [Number(value)] }, name);
  const given = Object(value);
  if (given.decimal) return fromDecimal(name, given.decimal);
  if (given.indptr instanceof Float64Array) return fromCompressed(name, given);
  if (!given.inf) return fromWire(given, name);
  const set = matrixBetween(matrixOf(name, given.inf), matrixOf(name, given.sup));
  if (typeof set === "string") throw new InputError(`Cannot read ${name}: ${set}`);
  return set;
}

/**
 * An operand: a number, a decimal, planes, `decimal`, compressed rows, or `inf` and `sup`. It stays
 * `sparse` only if that is allowed.
 */
export function matrixOf(name: string, value: unknown, sparse = false): BallMatrix {
  const matrix = read(name, value);
  if (!matrix.isFinite()) throw new InputError(`Matrix ${name} has an entry that is not finite`);
  return sparse ? matrix : BallMatrix.described(matrix, matrix.beyond);
}

/** A value with lists of numbers in place of its planes, as a system or `params` has them. */
export function plainOf(value: unknown): unknown {
  if (Array.isArray(value)) return value.map(plainOf);
  if (typeof value !== "object" || !value) return value;
  const { re, im, rad, cols, flat } = Object(value);
  if (!(re instanceof Float64Array)) {
    return Object.fromEntries(Object.entries(value).map(([key, x]) => [key, plainOf(x)]));
  }
  if (im || rad) throw new InputError("Only an operand can be complex or have radii");
  return flat ? [...re] : toRows(re, cols);
}

/** An option of type text: numbers written out in full, and those of a list between commas. */
export function textOf(value: unknown): unknown {
  const plain = plainOf(value), { decimal } = Object(plain);
  const list = decimal && !decimal.rad ? decimal.mid : plain;
  return Array.isArray(list) ? list.flat().map(exactText).join(",") : exactText(list);
}
