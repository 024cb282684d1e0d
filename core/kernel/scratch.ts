import { allocate } from "./allocate.ts";

/** Held weakly, so that the memory goes back once the computation has returned to the event loop. */
let spare: WeakRef<Float64Array[]> | undefined;

/** Hands out arrays with arbitrary contents. */
export type Borrow = (length: number) => Float64Array;

/**
 * Lends arrays for the duration of `work`, which must not keep them. Reusing large arrays saves
 * more time in page faults than the passes over them take.
 */
export function withScratch<T>(work: (borrow: Borrow) => T): T {
  const free = spare?.deref() ?? [], lent: Float64Array[] = [];
  spare = undefined;
  const result = work((length) => {
    if (length <= 256) return allocate(length);
    let array = free.pop();
    if (!array || array.length < length) array = new Float64Array(length);
    lent.push(array);
    return array.subarray(0, length);
  });
  while (lent.length > 0) free.push(lent.pop()!);
  spare = new WeakRef(free);
  return result;
}
