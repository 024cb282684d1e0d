/**
 * Storage for matrices. Fresh memory is slow in two ways: a small buffer costs more than the
 * arithmetic on it, and a large one more in page faults than a pass over it. So small arrays are
 * cut from slabs, and large ones can be given back for reuse.
 */

const SLAB_BYTES = 1 << 16;
const POOLED_LENGTH = 256;
const MOST_SPARES = 128;

let slab = new ArrayBuffer(0);
let used = 0;
/** Held weakly, so that the memory goes back once the computation has returned to the event loop. */
let spares: WeakRef<Float64Array[]> | undefined;
/** The large arrays allocated in the innermost region. */
let tracked: Float64Array[] | undefined;

function takeSpare(length: number): Float64Array | undefined {
  const list = spares?.deref() ?? [], at = list.findLastIndex((array) => array.length === length);
  return at < 0 ? undefined : list.splice(at, 1)[0];
}

function giveBack(arrays: readonly Float64Array[]): void {
  if (arrays.length === 0) return;
  let list = spares?.deref();
  if (!list) spares = new WeakRef(list = []);
  list.push(...arrays);
  if (list.length > MOST_SPARES) list.splice(0, list.length - MOST_SPARES);
}

function track(array: Float64Array): Float64Array {
  tracked?.push(array);
  return array;
}

/** Like `allocate`, but with arbitrary contents, for a caller that writes every entry. */
export function allocateUnfilled(length: number): Float64Array {
  if (length <= POOLED_LENGTH) return allocate(length);
  return track(takeSpare(length) ?? new Float64Array(length));
}

/** A zeroed array. It may share its `buffer`: never use that without the `byteOffset`. */
export function allocate(length: number): Float64Array {
  if (length > POOLED_LENGTH) return track(takeSpare(length)?.fill(0) ?? new Float64Array(length));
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
  const { length } = array;
  if (length > POOLED_LENGTH) {
    const spare = takeSpare(length);
    spare?.set(array);
    return track(spare ?? array.slice());
  }
  const result = allocate(length);
  for (let i = 0; i < length; i++) result[i] = array[i];
  return result;
}

/** Hands out arrays with arbitrary contents. */
export type Borrow = (length: number) => Float64Array;

/** Lends arrays for the duration of `work`, which must not keep them. */
export function withScratch<T>(work: (borrow: Borrow) => T): T {
  const lent: Float64Array[] = [];
  const result = work((length) => {
    if (length <= POOLED_LENGTH) return allocate(length);
    lent.push(takeSpare(length) ?? new Float64Array(length));
    return lent[lent.length - 1];
  });
  giveBack(lent);
  return result;
}

/** Gives back every array of the region that is not listed. None of them may be used again. */
export type KeepOnly = (live: readonly (Float64Array | null | undefined)[]) => void;

/** Runs `work` in a region, which is all that `allocate` and `duplicate` return meanwhile. */
export function withRegion<T>(work: (keepOnly: KeepOnly) => T): T {
  const outer = tracked, own: Float64Array[] = tracked = [];
  try {
    return work((live) => {
      for (const array of own.splice(0)) {
        if (live.includes(array)) own.push(array);
        else giveBack([array]);
      }
    });
  } finally {
    tracked = outer;
    outer?.push(...own);
  }
}
