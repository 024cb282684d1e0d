const SLAB_BYTES = 1 << 16;
const POOLED_LENGTH = 256;

let slab = new ArrayBuffer(0);
let used = 0;

/**
 * A zeroed array. Short ones are cut from a shared slab, because a buffer of their own would cost
 * more than the arithmetic on them: never use the `buffer` of the result without its `byteOffset`.
 */
export function allocate(length: number): Float64Array {
  if (length > POOLED_LENGTH) return new Float64Array(length);
  if (used + 8 * length > slab.byteLength) {
    slab = new ArrayBuffer(SLAB_BYTES);
    used = 0;
  }
  const array = new Float64Array(slab, used, length);
  used += 8 * length;
  return array;
}

/** A copy of the array. */
export function duplicate(array: Float64Array): Float64Array {
  if (array.length > POOLED_LENGTH) return array.slice();
  const result = allocate(array.length);
  for (let i = 0; i < array.length; i++) result[i] = array[i];
  return result;
}
