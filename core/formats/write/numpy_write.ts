/** Writes NumPy's `.npy` and `.npz`. */
import { zipSync } from "fflate";
import type { Matrix } from "../../linalg/dense/matrix.ts";
import { concatenate, interleave, viewOf } from "../common/bytes.ts";
import { ENCLOSURE_MARK } from "../common/enclosure.ts";
import { partsOf, type Savable } from "./printed.ts";

const MAGIC_AND_VERSION = [0x93, 0x4e, 0x55, 0x4d, 0x50, 0x59, 1, 0];
const ALIGNMENT = 64;

function withHeader(descr: string, shape: string, data: Uint8Array): Uint8Array {
  const fields = `{'descr': ${descr}, 'fortran_order': False, 'shape': ${shape}, }`;
  const length = Math.ceil((fields.length + 11) / ALIGNMENT) * ALIGNMENT - 10;
  return concatenate([
    Uint8Array.of(...MAGIC_AND_VERSION, length & 255, length >> 8),
    fields.padEnd(length - 1) + "\n",
    data,
  ]);
}

/** An array of doubles or complex doubles; for an enclosure, of records with `mid` and `rad`. */
export function formatNpy(value: Savable): Uint8Array {
  const { mid, rad } = partsOf(value), type = mid.im ? "'<c16'" : "'<f8'";
  const descr = rad ? `[(('${ENCLOSURE_MARK}', 'mid'), ${type}), ('rad', '<f8')]` : type;
  const data = interleave([mid.re, ...mid.im ? [mid.im] : [], ...rad ? [rad.re] : []]);
  return withHeader(descr, `(${mid.rows}, ${mid.cols})`, data);
}

/** A string, as an array of no dimension. */
function formatText(text: string): Uint8Array {
  const characters = [...text], length = Math.max(1, characters.length);
  const data = new Uint8Array(4 * length);
  characters.forEach((c, i) => viewOf(data).setUint32(4 * i, c.codePointAt(0)!, true));
  return withHeader(`'<U${length}'`, "()", data);
}

/** An uncompressed archive, as `numpy.savez` writes. Equal input gives equal bytes. */
export function formatNpz(variables: Readonly<Record<string, Matrix | string>>): Uint8Array {
  const files = Object.entries(variables).map((
    [name, value],
  ) => [`${name}.npy`, typeof value === "string" ? formatText(value) : formatNpy(value)]);
  return zipSync(Object.fromEntries(files), { level: 0, mtime: new Date(1980, 0, 2) });
}
