/** Bytes to text, however an editor or a spreadsheet saved them. */
import { startsWith, viewOf } from "../common/bytes.ts";
import { refuse } from "../common/source.ts";

/** Engines refuse strings somewhat longer than this. */
const MAX_TEXT_BYTES = 530e6;

/** The encoding that a byte-order mark names, or that the zero bytes of ASCII text betray. */
function wideEncoding(bytes: Uint8Array): string | undefined {
  if (startsWith(bytes, "\xff\xfe\0\0")) return "utf-32le";
  if (startsWith(bytes, "\0\0\xfe\xff")) return "utf-32be";
  if (startsWith(bytes, "\xff\xfe")) return "utf-16le";
  if (startsWith(bytes, "\xfe\xff")) return "utf-16be";
  const head = bytes.subarray(0, 4096), zeros = [0, 0];
  head.forEach((byte, i) => zeros[i % 2] += byte === 0 ? 1 : 0);
  if (zeros[1] > head.length / 4 && zeros[0] < zeros[1] / 4) return "utf-16le";
  if (zeros[0] > head.length / 4 && zeros[1] < zeros[0] / 4) return "utf-16be";
}

function decodeUtf32(bytes: Uint8Array, little: boolean): string {
  const view = viewOf(bytes), pieces: string[] = [];
  for (let start = 0; start < bytes.length; start += 4096) {
    const points: number[] = [], end = Math.min(start + 4096, bytes.length);
    for (let at = start; at < end; at += 4) points.push(view.getUint32(at, little));
    pieces.push(String.fromCodePoint(...points));
  }
  return pieces.join("");
}

function decode(bytes: Uint8Array, name: string): string {
  const wide = wideEncoding(bytes);
  try {
    if (wide?.startsWith("utf-32")) return decodeUtf32(bytes, wide.endsWith("le"));
    return new TextDecoder(wide ?? "utf-8", { fatal: true }).decode(bytes);
  } catch {
    if (wide) refuse({ name }, `it is cut short, or is not the ${wide} text that it seems to be`);
    // Legacy code pages agree on digits and punctuation: a wrong guess garbles only labels.
    const start = startsWith(bytes, "\xef\xbb\xbf") ? 3 : 0;
    return new TextDecoder("windows-1252").decode(bytes.subarray(start));
  }
}

/**
 * Decodes UTF-8, UTF-16, UTF-32 or else Windows-1252. Drops byte-order marks and the DOS end mark,
 * and ends lines with `\n`. Throws `InputError`, which names the file, for binary data.
 */
export function decodeText(bytes: Uint8Array, name: string): string {
  if (bytes.length > MAX_TEXT_BYTES) {
    refuse({ name }, `text is limited to ${MAX_TEXT_BYTES / 1e6} MB; save it as .npy or .mat`);
  }
  const text = decode(bytes, name);
  if (text.includes("\0")) refuse({ name }, "it holds binary data of no known format");
  const body = text.endsWith("\x1a") ? text.slice(0, -1) : text;
  return body.replaceAll("\ufeff", "").replace(/\r\n?/g, "\n");
}
