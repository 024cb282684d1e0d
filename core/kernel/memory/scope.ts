/**
 * Ownership by scope. The large arrays made during `scoped` live in the arena, and die at its end
 * unless its result holds them. Outside any scope, arrays belong to the garbage collector.
 */
import { IS_SHARED } from "./arena.ts";
import { admit, evict, type Resident, residentOf, SMALL_LENGTH } from "./resident.ts";

/**
 * A scope that has gathered this many arrays is a loop that leaves its garbage to the collector,
 * which cannot see into the arena. Its further arrays are ordinary ones.
 */
const MOST_OWNED = 96;

/** The arrays that die together. Most scopes of a small problem own none, and cost next to nothing. */
class Scope {
  readonly owned: Resident[] = [];
  isOver = false;

  /** Gives up an array, and tells whether it was owned here. */
  disown(resident: Resident): boolean {
    const at = this.owned.indexOf(resident);
    if (at >= 0) this.owned.splice(at, 1);
    return at >= 0;
  }
}

let current: Scope | undefined;

/** An array with arbitrary contents that the innermost scope owns, if one can be had. */
export function allocateInScope(length: number): Float64Array | undefined {
  if (!current || current.owned.length >= MOST_OWNED || !IS_SHARED) return undefined;
  const resident = admit(length);
  if (resident) current.owned.push(resident);
  return resident?.array;
}

/** Whether a copy of the array, made now, would spare the passes their own copies. */
export function wouldMoveIn(array: Float64Array): boolean {
  return current !== undefined && array.length > SMALL_LENGTH && !residentOf(array);
}

/** Makes a matrix die with one of its arrays. */
export function bindLife(holder: object, array: Float64Array | null | undefined): void {
  if (current && array) residentOf(array)?.holders.push(holder);
}

/** The objects and arrays that a value holds in its properties. Closures are opaque. */
function reach(value: unknown, found: Set<object> = new Set()): Set<object> {
  if (typeof value !== "object" || value === null || found.has(value)) return found;
  found.add(value);
  if (!ArrayBuffer.isView(value)) { for (const part of Object.values(value)) reach(part, found); }
  return found;
}

/** The result with ordinary copies in place of the scope's arrays. */
function movedOut<T>(result: T, held: ReadonlySet<object>, scope: Scope): T {
  const copies = new Map<unknown, Float64Array>();
  for (const { array } of scope.owned) if (held.has(array)) copies.set(array, array.slice());
  for (const object of held) {
    if (ArrayBuffer.isView(object)) continue;
    for (const [key, part] of Object.entries(object)) {
      if (copies.has(part)) (object as Record<string, unknown>)[key] = copies.get(part);
    }
  }
  return copies.get(result) as T ?? result;
}

/** Runs `work` in a new scope, and hands the arrays of its result to `heir`. */
function runFor<T>(heir: Scope | undefined, work: () => T): T {
  const outer = current, scope = current = new Scope();
  let result: T | undefined;
  try {
    result = work();
  } finally {
    current = outer;
    scope.isOver = true;
    if (scope.owned.length > 0) {
      const held = reach(result);
      if (!heir) result = movedOut(result, held, scope);
      for (const resident of scope.owned) {
        if (heir && held.has(resident.array)) heir.owned.push(resident);
        else evict(resident, held);
      }
    }
  }
  return result as T;
}

/**
 * The result of `work`. Every other large matrix that it made is dead afterwards, also one that a
 * closure or an outer variable still refers to, and throws when it is used.
 */
export function scoped<T>(work: () => T): T {
  return runFor(current, work);
}

/** Like `scoped`, but the result belongs to no scope: for what an object of unknown life keeps. */
export function lasting<T>(work: () => T): T {
  return runFor(undefined, work);
}

/**
 * A function that computes its value at the first call only. The value belongs to the scope in
 * which `once` was called, from whatever inner scope it is first asked for.
 */
export function once<T>(compute: () => T): () => T {
  const owner = current;
  let cache: { readonly value: T } | undefined;
  return () => {
    if (cache) return cache.value;
    const outer = current;
    current = owner?.isOver ? undefined : owner;
    try {
      return (cache = { value: compute() }).value;
    } finally {
      current = outer;
    }
  };
}

/** The variable of a loop. Each new value ends the life of what only the old one held. */
export class Carried<T> {
  readonly #owner = current;
  #own: Resident[] = [];
  #value: T;

  /** The first value is computed in a scope of its own. */
  constructor(first: () => T) {
    this.#value = this.#adopt(first);
  }

  get value(): T {
    return this.#value;
  }

  /** Computes the next value in a scope of its own, and returns it. */
  update(next: (old: T) => T): T {
    return this.#value = this.#adopt(() => next(this.#value));
  }

  #adopt(work: () => T): T {
    const owner = this.#owner;
    if (!owner || owner.isOver) return lasting(work);
    const fresh = new Scope(), value = runFor(fresh, work);
    if (this.#own.length > 0) {
      const held = reach(value);
      for (const resident of this.#own) {
        if (held.has(resident.array)) fresh.owned.push(resident);
        else if (owner.disown(resident)) evict(resident, held);
      }
    }
    this.#own = fresh.owned;
    for (const resident of this.#own) {
      if (!owner.owned.includes(resident)) owner.owned.push(resident);
    }
    return value;
  }
}
