/** What `scipy.sparse.save_npz` writes: the formats csr, csc, bsr, coo and dia. */
import type { BallMatrix } from "../../ball/matrix/ball_matrix.ts";
import { quote, refuse, type Source, within } from "../common/source.ts";
import { SparseBuilder, walkCompressed } from "../common/sparse_builder.ts";
import { indicesOf } from "./binary_numbers.ts";
import { type NpyArray, readArray, readHeader } from "./npy.ts";
import type { Archive } from "./zip.ts";

const DAMAGED = "the arrays of the sparse matrix do not fit together";

/** The arrays of the archive, and the matrix that they fill. */
interface Parts {
  readonly source: Source;
  readonly builder: SparseBuilder;
  readonly data: NpyArray;
  has(name: string): boolean;
  integers(name: string): Float64Array;
}

/** Compressed rows or columns. In bsr each entry is a block, whose shape ends that of `data`. */
function fillCompressed({ source, builder, data, integers }: Parts, byRows: boolean): void {
  const [stored, height = 1, width = 1] = data.sizes, { rows, cols } = builder.shape;
  if (!(height >= 1 && width >= 1)) refuse(source, DAMAGED);
  walkCompressed(source, { count: byRows ? rows / height : cols, stored }, {
    byRows,
    starts: integers("indptr"),
    indices: integers("indices"),
    add(i, j, k): void {
      for (let at = 0; at < height * width; at++) {
        const value = data.at(k * height * width + at);
        builder.set(i * height + Math.floor(at / width), j * width + at % width, value);
      }
    },
  });
}

/** Coordinates: the arrays `row` and `col`, or the rows of `coords`, of which a vector has one. */
function fillCoordinates({ source, builder, data, has, integers }: Parts): void {
  const count = data.length, both = has("coords") ? integers("coords") : undefined;
  const rows = both?.subarray(0, count) ?? integers("row");
  const cols = both?.length === count
    ? rows.map(() => 0)
    : both?.subarray(count) ?? integers("col");
  if (rows.length !== count || cols.length !== count) refuse(source, DAMAGED);
  rows.forEach((i, k) => builder.set(i, cols[k], data.at(k)));
}

/** Diagonals, each stored by column. What would lie outside the matrix is padding. */
function fillDiagonals({ source, builder, data, integers }: Parts): void {
  const offsets = integers("offsets"), [count, length] = data.sizes, { rows, cols } = builder.shape;
  if (offsets.length !== count) refuse(source, DAMAGED);
  offsets.forEach((offset, k) => {
    for (let j = Math.max(offset, 0); j < Math.min(cols, length, rows + offset); j++) {
      builder.set(j - offset, j, data.at(k * length + j));
    }
  });
}

/** For each format, the dimensions of `data` and how it is spread. */
const FORMATS = new Map<string, [number, (parts: Parts) => void]>([
  ["csr", [1, (parts) => fillCompressed(parts, true)]],
  ["csc", [1, (parts) => fillCompressed(parts, false)]],
  ["bsr", [3, (parts) => fillCompressed(parts, true)]],
  ["coo", [1, fillCoordinates]],
  ["dia", [2, fillDiagonals]],
]);

/** Reads the matrix. */
export function readSparseNpz(archive: Archive, source: Source): BallMatrix {
  const header = (name: string): ReturnType<typeof readHeader> => {
    const member = archive.get(`${name}.npy`) ?? refuse(source, `it lacks the array ${name}`);
    return readHeader(member.unpack(source), within(source, name));
  };
  const integers = (name: string): Float64Array =>
    indicesOf(readArray(header(name), within(source, name)));
  const format = new TextDecoder().decode(header("format").data).replaceAll("\0", "");
  const [dimensions, fill] = FORMATS.get(format) ??
    refuse(source, `its sparse format ${quote(format)} is not read; convert it with tocsr()`);
  const sizes = integers("shape"), [rows, cols = 1] = sizes;
  if (sizes.length !== 2 && !(sizes.length === 1 && format === "coo")) {
    refuse(source, `its shape has ${sizes.length} dimensions, expected a matrix`);
  }
  const data = readArray(header("data"), within(source, "data"));
  if (data.sizes.length !== dimensions || !sizes.every(Number.isInteger)) refuse(source, DAMAGED);
  const builder = new SparseBuilder(source, { rows, cols });
  fill({ source, builder, data, integers, has: (name) => archive.has(`${name}.npy`) });
  return builder.finish();
}
