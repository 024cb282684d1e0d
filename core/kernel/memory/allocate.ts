/**
 * Storage for matrices. Fresh memory is slow in two ways: a small buffer costs more than the
 * arithmetic on it, and a large one more in page faults than a pass over it. So small arrays are
 * cut from slabs, and large ones live in the arena while a scope owns them (scope.ts).
 */
import { SMALL_LENGTH } from "./resident.ts";
import { allocateInScope } from "./scope.ts";

const SLAB_BYTES = 1 << 16;

let slab = new ArrayBuffer(0);
let used = 0;

function fromSlab(length: number): Float64Array {
  if (used + 8 * length > slab.byteLength) {
    slab = new ArrayBuffer(SLAB_BYTES);
    used = 0;
  }
  const array = new Float64Array(slab, used, length);
  used += 8 * length;
  return array;
}

/** Like `allocate`, but with arbitrary contents, for a caller that writes every entry. */
export function allocateUnfilled(length: number): Float64Array {
  if (length <= SMALL_LENGTH) return fromSlab(length);
  return allocateInScope(length) ?? new Float64Array(length);
}

/** A zeroed array. It may share its `buffer`: never use that without the `byteOffset`. */
export function allocate(length: number): Float64Array {
  if (length <= SMALL_LENGTH) return fromSlab(length);
  return allocateInScope(length)?.fill(0) ?? new Float64Array(length);
}

/** A copy of the array. */
export function duplicate(array: Float64Array): Float64Array {
  const result = allocateUnfilled(array.length);
  result.set(array);
  return result;
}
