/** NumPy's `.npz` format: a ZIP archive of `.npy` files, each unpacked only if it is used. */
import { viewOf } from "../common/bytes.ts";
import { type Contents, refuse, type Source, type Variable, within } from "../common/source.ts";
import { checked, inflate } from "./compression.ts";
import { parseNpy } from "./npy.ts";

const END_SIGNATURE = 0x06054b50, ENTRY_SIGNATURE = 0x02014b50;
const STORED = 0, DEFLATED = 8, IN_ZIP64 = 0xffffffff;
const DAMAGED = "the archive is damaged or cut short";

/** The offset of each member's record in the central directory, by file name. */
function listMembers(bytes: Uint8Array, source: Source): Map<string, number> {
  const view = viewOf(bytes), members = new Map<string, number>();
  let end = bytes.length - 22;
  while (end >= 0 && view.getUint32(end, true) !== END_SIGNATURE) end--;
  if (end < 0) refuse(source, DAMAGED);
  for (let k = view.getUint16(end + 10, true), at = view.getUint32(end + 16, true); k > 0; k--) {
    if (at + 46 > end || view.getUint32(at, true) !== ENTRY_SIGNATURE) refuse(source, DAMAGED);
    const [name, extra, comment] = [28, 30, 32].map((field) => view.getUint16(at + field, true));
    members.set(new TextDecoder().decode(bytes.subarray(at + 46, at + 46 + name)), at);
    at += 46 + name + extra + comment;
  }
  return members;
}

function unpack(bytes: Uint8Array, record: number, source: Source): Uint8Array {
  const view = viewOf(bytes), method = view.getUint16(record + 10, true);
  const [crc, packed, size, local] = [16, 20, 24, 42].map((field) => {
    return view.getUint32(record + field, true);
  });
  if ([packed, size, local].includes(IN_ZIP64)) {
    refuse(source, "archives of over 2 GB are not read; save the array with numpy.save");
  }
  if (local + 30 > bytes.length || (method !== STORED && method !== DEFLATED)) {
    refuse(source, DAMAGED);
  }
  const start = local + 30 + view.getUint16(local + 26, true) + view.getUint16(local + 28, true);
  const data = bytes.subarray(start, start + packed);
  return method === STORED ? checked(data, crc, source) : inflate(data, source, { size, crc });
}

/** Parses the list of arrays. */
export function parseNpz(bytes: Uint8Array, source: Source): Contents {
  const contents = new Map<string, Variable>();
  for (const [file, record] of listMembers(bytes, source)) {
    if (!file.endsWith(".npy")) continue;
    const name = file.slice(0, -4), member = within(source, name);
    contents.set(name, () => parseNpy(unpack(bytes, record, member), member));
  }
  if (contents.size === 0) {
    refuse(
      source,
      "it is an archive without NumPy arrays; unpack it, or save a spreadsheet as CSV",
    );
  }
  if (["format", "shape", "data"].every((name) => contents.has(name))) {
    refuse(source, "it is from scipy.sparse.save_npz; save the matrix with scipy.io.mmwrite");
  }
  return contents;
}
