/** Small operations on byte arrays. */

/** Whether the bytes begin with the given ones, written as a Latin-1 string. */
export function startsWith(bytes: Uint8Array, prefix: string): boolean {
  return [...prefix].every((character, i) => bytes[i] === character.charCodeAt(0));
}

/** A view of exactly these bytes. */
export function viewOf(bytes: Uint8Array): DataView {
  return new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
}

/** The pieces in one array. Text is encoded as UTF-8. */
export function concatenate(pieces: readonly (Uint8Array | string)[]): Uint8Array {
  const encoder = new TextEncoder();
  const arrays = pieces.map((piece) => typeof piece === "string" ? encoder.encode(piece) : piece);
  const result = new Uint8Array(arrays.reduce((sum, array) => sum + array.length, 0));
  let at = 0;
  for (const array of arrays) {
    result.set(array, at);
    at += array.length;
  }
  return result;
}

/** The little-endian bytes of arrays of equal length, taking one double from each in turn. */
export function interleave(planes: readonly Float64Array[]): Uint8Array {
  const bytes = new Uint8Array(8 * planes.length * planes[0].length), view = viewOf(bytes);
  planes.forEach((plane, k) => {
    for (let i = 0; i < plane.length; i++) {
      view.setFloat64(8 * (i * planes.length + k), plane[i], true);
    }
  });
  return bytes;
}
