/**
 * Arrays that live in the arena. Their room is used again once they are dead, so a dead array, and
 * each matrix known to hold it, is made to throw at any use instead of giving another's numbers.
 */
import { arena, release, reserveMatrix } from "./arena.ts";

/** A live array in the arena. */
export interface Resident {
  readonly array: Float64Array;
  readonly address: number;
  /** The matrices that die with it. */
  readonly holders: object[];
}

/** Arrays up to this length never live in the arena: keeping track of them would cost too much. */
export const SMALL_LENGTH = 256;

const residents = new Map<Float64Array, Resident>();

function refuse(): never {
  throw new TypeError(
    "Cannot use a matrix after the scope that made it has ended: return it from `scoped`",
  );
}

/** The prototype of dead arrays: their length, their buffer and all their methods throw. */
const DEAD: object = new Proxy({}, { get: refuse });

/** A new array with arbitrary contents, or undefined if the arena is full. */
export function admit(length: number): Resident | undefined {
  const address = reserveMatrix(8 * length);
  if (address === 0) return undefined;
  const array = new Float64Array(arena().doubles.buffer, address, length);
  const resident = { array, address, holders: [] };
  residents.set(array, resident);
  return resident;
}

/** The record of an array, if it is a live one of the arena. A `subarray` of one is not. */
export function residentOf(array: Float64Array): Resident | undefined {
  return array.length > SMALL_LENGTH ? residents.get(array) : undefined;
}

/** Ends an array's life, and that of its holders but the `spared`, which hold it no longer. */
export function evict({ array, address, holders }: Resident, spared: ReadonlySet<object>): void {
  residents.delete(array);
  release(address, array.byteLength);
  Object.setPrototypeOf(array, DEAD);
  for (const holder of holders) {
    if (spared.has(holder)) continue;
    for (const key of Object.keys(holder)) Object.defineProperty(holder, key, { get: refuse });
  }
}
