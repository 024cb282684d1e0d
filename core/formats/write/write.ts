/** Saves matrices and enclosures in the format that the file's extension names. */
import { BallMatrix } from "../../ball/matrix/ball_matrix.ts";
import { SparseBallMatrix } from "../../ball/matrix/sparse_matrix.ts";
import { InputError } from "../../errors.ts";
import { fromRows, type Matrix } from "../../linalg/dense/matrix.ts";
import { concatenate } from "../common/bytes.ts";
import { ENCLOSURE_VERSION, VERSION_NAME } from "../common/enclosure.ts";
import { load } from "../lazy.ts";
import { writeAtomic } from "../read/files.ts";
import { formatJson, formatNamedJson } from "./json_write.ts";
import { partsOf, type Savable } from "./printed.ts";
import { formatMatrixMarket, formatTable } from "./text_write.ts";

type Named<T = Savable> = Readonly<Record<string, T>>;
type Pieces = readonly (string | Uint8Array)[];
type Writer<T> = (value: T) => Pieces | Promise<Pieces>;

/** The variable that holds a plain matrix in a format with names. */
const PLAIN_NAME = "X";

/** Plain variables: an enclosure becomes `X` and `X_rad`, or `mid` and `rad` if it has no name. */
export function variablesOf(values: Named): Named<Matrix> {
  const variables: Record<string, Matrix> = {};
  for (const [name, value] of Object.entries(values)) {
    const { mid, rad } = partsOf(value);
    variables[name || (rad ? "mid" : PLAIN_NAME)] = mid;
    if (!rad) continue;
    variables[name ? `${name}_rad` : "rad"] = rad;
    variables[VERSION_NAME] = fromRows([[ENCLOSURE_VERSION]]);
  }
  return variables;
}

const VARIABLE_WRITERS: Named<Writer<Named<Matrix | string>>> = {
  ".npz": async (variables) => [(await load("./write/numpy_write.ts")).formatNpz(variables)],
  ".mat": async (variables) => (await load("./write/mat_write.ts")).formatMat(variables),
};

const NAMED_WRITERS: Named<Writer<Named>> = {
  ".json": (values) => [formatNamedJson(values)],
  ".npz": (values) => VARIABLE_WRITERS[".npz"](variablesOf(values)),
  ".mat": (values) => VARIABLE_WRITERS[".mat"](variablesOf(values)),
};

const WRITERS: Named<Writer<Savable>> = {
  ".mtx": formatMatrixMarket,
  ".csv": (value) => formatTable(value, ","),
  ".tsv": (value) => formatTable(value, "\t"),
  ".txt": (value) => formatTable(value, " "),
  ".dat": (value) => formatTable(value, " "),
  ".json": (value) => [formatJson(value)],
  ".npy": async (
    value,
  ) => [(await load("./write/numpy_write.ts")).formatNpy(value)],
  ".npz": (value) => NAMED_WRITERS[".npz"]({ "": value }),
  ".mat": (value) => NAMED_WRITERS[".mat"]({ "": value }),
};

/** The extensions that can be written. Each may be followed by `.gz`. */
export const OUTPUT_EXTENSIONS: readonly string[] = Object.keys(WRITERS);

/** The extension that names a file's format, in lower case. */
export function extensionOf(path: string): string {
  return /\.\w+$/.exec(path.toLowerCase().replace(/\.gz$/, ""))?.[0] ?? "";
}

function writerFor<T>(path: string, writers: Named<Writer<T>>): Writer<T> {
  const extension = extensionOf(path), known = Object.keys(writers);
  if (known.includes(extension)) return writers[extension];
  throw new InputError(`Cannot write ${path}: expected one of the extensions ${known.join(", ")}`);
}

async function pack(path: string, pieces: Pieces): Promise<Uint8Array> {
  const bytes = concatenate(pieces);
  return /\.gz$/i.test(path) ? (await load("./binary/compression.ts")).gzip(bytes) : bytes;
}

/** Throws unless the extension can be written. Call it before a long computation. */
export function checkOutput(path: string): void {
  writerFor(path, WRITERS);
}

/** The bytes of a file with that name. */
export async function encodeMatrix(path: string, value: Savable): Promise<Uint8Array> {
  return pack(path, await writerFor(path, WRITERS)(value));
}

/** Saves a `Matrix` as plain numbers, or a `BallMatrix` as an enclosure. */
export async function writeMatrix(path: string, value: Savable): Promise<void> {
  writeAtomic(path, await encodeMatrix(path, value));
}

/** Saves the pieces of a file, compressed if its name ends in `.gz`. */
export async function writePieces(path: string, pieces: Pieces): Promise<void> {
  writeAtomic(path, await pack(path, pieces));
}

/** Saves plain matrices and lines of text in a `.mat` or `.npz` file. */
export async function writeVariables(
  path: string,
  variables: Named<Matrix | string>,
): Promise<void> {
  await writePieces(path, await writerFor(path, VARIABLE_WRITERS)(variables));
}

/** Saves matrices under their names. A set with one member, a matrix of doubles, is saved plain,
 * and in a `.mat` file it stays sparse. */
export async function writeMatrices(path: string, values: Named): Promise<void> {
  const sparse = Object.entries(values).filter((named): named is [string, SparseBallMatrix] => {
    const [, x] = named;
    return extensionOf(path) === ".mat" && x instanceof SparseBallMatrix && x.isPoint() &&
      !x.values.low;
  });
  const dense = Object.entries(values).filter(([name]) => !sparse.some(([each]) => each === name));
  const entries = dense.map(([name, value]) => {
    const isPlain = value instanceof BallMatrix && value.isPoint() && !value.low;
    return [name, isPlain ? value.mid : value];
  });
  const named = Object.fromEntries(entries);
  if (sparse.length === 0) return writePieces(path, await writerFor(path, NAMED_WRITERS)(named));
  const { formatMat } = await load("./write/mat_write.ts");
  await writePieces(path, formatMat({ ...Object.fromEntries(sparse), ...variablesOf(named) }));
}
