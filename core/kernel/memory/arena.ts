/** The one WebAssembly memory, on which the passes, the workers and a native BLAS all work. */
import { adviseHugePages } from "../native/libc.ts";
import { FreeList, padded } from "./free_list.ts";

const PAGE = 65536, MOST_PAGES = 65536;
/** The first bytes describe the running job (../wasm/assembly/simd.as and gemm.as). */
const JOB_BYTES = 4096;
/** Short ranges have a zone of their own, or they would splinter the holes that matrices leave. */
const SHORT_BYTES = 1 << 16, SHORT_ZONE_END = 1 << 22;
/** Matrices may fill this much. The rest of the 4 GB is kept for the buffers of a running job. */
const MATRIX_LIMIT = 3 * 2 ** 30, BUFFER_LIMIT = (MOST_PAGES - 1) * PAGE;

/** Only a shared memory keeps its views when it grows, so only there can matrices live. */
export const IS_SHARED: boolean = typeof SharedArrayBuffer === "function";

/** The memory with views of all of it, which `reserve` may replace. */
export interface Arena {
  readonly memory: WebAssembly.Memory;
  doubles: Float64Array;
  words: Uint32Array;
}

const short = new FreeList(JOB_BYTES), long = new FreeList(SHORT_ZONE_END);
let made: Arena | undefined;

function viewsOf({ buffer }: WebAssembly.Memory): Omit<Arena, "memory"> {
  return { doubles: new Float64Array(buffer), words: new Uint32Array(buffer) };
}

/** The arena, which is made at the first call. */
export function arena(): Arena {
  if (made) return made;
  const initial = SHORT_ZONE_END / PAGE;
  const memory = new WebAssembly.Memory({ initial, maximum: MOST_PAGES, shared: IS_SHARED });
  return made = { memory, ...viewsOf(memory) };
}

function growTo(bytes: number): boolean {
  const { memory, doubles: { byteLength } } = arena();
  if (bytes <= byteLength) return true;
  // Growing interrupts every thread, and untouched pages cost nothing: so grow by at least half.
  for (
    const wanted of [Math.min(BUFFER_LIMIT, Math.max(bytes, 1.5 * byteLength, 2 ** 27)), bytes]
  ) {
    try {
      memory.grow(Math.ceil((wanted - byteLength) / PAGE));
    } catch {
      continue;
    }
    Object.assign(arena(), viewsOf(memory));
    adviseHugePages(new Uint8Array(memory.buffer, SHORT_ZONE_END));
    return true;
  }
  return false;
}

function reserve(bytes: number, limit: number): number {
  const length = padded(bytes);
  const address = (length <= SHORT_BYTES && short.take(length, SHORT_ZONE_END)) ||
    long.take(length, limit);
  if (address === 0 || growTo(address + length)) return address;
  release(address, bytes);
  return 0;
}

/** The address of room for a matrix, with arbitrary contents; 0 if there is none. */
export function reserveMatrix(bytes: number): number {
  return reserve(bytes, MATRIX_LIMIT);
}

/** The address of room that a job cannot do without. */
export function reserveBuffer(bytes: number): number {
  const address = reserve(bytes, BUFFER_LIMIT);
  if (address !== 0) return address;
  throw new RangeError(`Out of memory: cannot reserve ${Math.ceil(bytes / 1e6)} MB of buffers`);
}

/** Gives reserved room back. */
export function release(address: number, bytes: number): void {
  (address < SHORT_ZONE_END ? short : long).giveBack(address, padded(bytes));
}
