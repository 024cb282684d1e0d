/** NumPy's `.npz` format: a ZIP archive of `.npy` files. */
import {
  type Contents,
  note,
  quote,
  refuse,
  type Source,
  type Variable,
  within,
} from "../common/source.ts";
import { parseNpy } from "./npy.ts";
import { readSparseNpz } from "./npz_sparse.ts";
import type { Archive } from "./zip.ts";

/** Parses the list of arrays, or the one matrix that `scipy.sparse.save_npz` spread over several. */
export function parseNpz(archive: Archive, source: Source): Contents {
  if (["format", "shape", "data"].every((name) => archive.has(`${name}.npy`))) {
    return new Map([["", () => readSparseNpz(archive, source)]]);
  }
  const contents = new Map<string, Variable>();
  for (const [file, { unpack }] of archive) {
    const name = file.slice(0, -4), member = within(source, name);
    if (file.endsWith(".npy")) contents.set(name, () => parseNpy(unpack(member), member));
    else note(source, `skipped ${quote(file)}, which is no NumPy array`);
  }
  if (contents.size === 0) {
    refuse(source, "it is an archive without NumPy arrays; unpack it, or save it as .xlsx or CSV");
  }
  return contents;
}
