/** ZIP archives, whose members are unpacked only if they are used, and within the size limit. */
import { viewOf } from "../common/bytes.ts";
import { quote, refuse, type Source } from "../common/source.ts";
import { checked, inflate } from "./compression.ts";

/** A file in an archive. */
export interface Member {
  /** Its size when unpacked. */
  readonly size: number;
  unpack(source: Source): Uint8Array;
}

/** The files of an archive by name. */
export type Archive = ReadonlyMap<string, Member>;

const END_SIGNATURE = 0x06054b50, ENTRY_SIGNATURE = 0x02014b50;
const STORED = 0, DEFLATED = 8, IN_ZIP64 = 0xffffffff;
const DAMAGED = "the archive is damaged or cut short";

function memberAt(bytes: Uint8Array, record: number): Member {
  const view = viewOf(bytes), method = view.getUint16(record + 10, true);
  const [crc, packed, size, local] = [16, 20, 24, 42].map((field) => {
    return view.getUint32(record + field, true);
  });
  const unpack = (source: Source): Uint8Array => {
    if ([packed, size, local].includes(IN_ZIP64)) {
      refuse(source, "archives of over 2 GB are not read; save the matrix as .npy");
    }
    if (local + 30 > bytes.length || (method !== STORED && method !== DEFLATED)) {
      refuse(source, DAMAGED);
    }
    const start = local + 30 + view.getUint16(local + 26, true) + view.getUint16(local + 28, true);
    const data = bytes.subarray(start, start + packed);
    return method === STORED ? checked(data, crc, source) : inflate(data, source, { size, crc });
  };
  return { size, unpack };
}

/** Reads the central directory. */
export function openZip(bytes: Uint8Array, source: Source): Archive {
  const view = viewOf(bytes), members = new Map<string, Member>();
  let end = bytes.length - 22;
  while (end >= 0 && view.getUint32(end, true) !== END_SIGNATURE) end--;
  if (end < 0) refuse(source, DAMAGED);
  const start = view.getUint32(end + 16, true);
  let at = start;
  for (let k = view.getUint16(end + 10, true); k > 0; k--) {
    if (at + 46 > end || view.getUint32(at, true) !== ENTRY_SIGNATURE) refuse(source, DAMAGED);
    const [length, extra, comment] = [28, 30, 32].map((field) => view.getUint16(at + field, true));
    const name = new TextDecoder().decode(bytes.subarray(at + 46, at + 46 + length));
    if (members.has(name)) refuse(source, `the archive has ${quote(name)} twice`);
    members.set(name, memberAt(bytes, at));
    at += 46 + length + extra + comment;
  }
  if (at - start !== view.getUint32(end + 12, true)) refuse(source, DAMAGED);
  return members;
}
