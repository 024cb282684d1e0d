/** Deflate in its three wrappings, with the size of the output bounded and checksums checked. */
import zlib from "node:zlib";
import { viewOf } from "../common/bytes.ts";
import { byteLimit, checkSize, refuse, type Source } from "../common/source.ts";

const DAMAGED = "its compressed data is damaged or cut short";
/** Deflate cannot shrink anything by more than this factor. */
const BEST_RATIO = 1040;

/** The content of a gzip file. */
export function gunzip(bytes: Uint8Array, source: Source): Uint8Array {
  // The last word of a whole file is its size. That of a truncated one is noise.
  const declared = bytes.length < 18 ? 0 : viewOf(bytes).getUint32(bytes.length - 4, true);
  if (declared <= BEST_RATIO * bytes.length) {
    checkSize(source, declared, "it is cut short, or its decompressed size");
  }
  try {
    return zlib.gunzipSync(bytes, { maxOutputLength: byteLimit(source) });
  } catch (error) {
    if (error instanceof RangeError) checkSize(source, Infinity, "its decompressed size");
    refuse(source, DAMAGED);
  }
}

/** A gzip file. */
export function gzip(bytes: Uint8Array): Uint8Array {
  return zlib.gzipSync(bytes);
}

/** Inflates a stream that must give `size` bytes: a raw one if its `crc` is given, else zlib's. */
export function inflate(
  bytes: Uint8Array,
  source: Source,
  { size, crc }: { readonly size: number; readonly crc?: number },
): Uint8Array {
  checkSize(source, size, "its decompressed size");
  const run = crc === undefined ? zlib.inflateSync : zlib.inflateRawSync;
  let result: Uint8Array;
  try {
    result = run(bytes, { maxOutputLength: size + 8 });
  } catch {
    refuse(source, DAMAGED);
  }
  if (result.length < size) refuse(source, DAMAGED);
  return crc === undefined ? result : checked(result, crc, source);
}

/** The first bytes that a zlib stream gives: enough for a header. */
export function inflateStart(bytes: Uint8Array, source: Source): Uint8Array {
  try {
    return zlib.inflateSync(bytes.subarray(0, 1024), { finishFlush: zlib.constants.Z_SYNC_FLUSH });
  } catch {
    refuse(source, DAMAGED);
  }
}

/** The bytes, if they have this CRC-32. */
export function checked(bytes: Uint8Array, crc: number, source: Source): Uint8Array {
  return zlib.crc32(bytes) === crc ? bytes : refuse(source, "it is damaged: its checksum is wrong");
}
