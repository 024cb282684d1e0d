/** The two WebAssembly modules on the arena, and the decision to share their work among threads. */
import { threadCount } from "../host.ts";
import { arena, IS_SHARED } from "../memory/arena.ts";
import { fromBase64 } from "./base64.ts";
import { GEMM_MODULES } from "./gemm_module.ts";
import { PASSES_MODULE } from "./passes_module.ts";
import { Pool, type RowFunction, runTask, taskCount, type Work } from "./pool.ts";
import { whenIdle } from "./workers.ts";

/** A module that imports a shared memory, in base64, and the place of the byte that says so. */
export type Binary = readonly [base64: string, sharedAt: number];

/** The modules, as `Work` numbers them. */
export const PASSES = 0, GEMM = 1;
/** The limits flag of a memory that has a maximum and is not shared. */
const UNSHARED = 1;

/** Work of fewer nanoseconds is not worth waking a thread for. */
const SHARED_COST = 30_000;
/** Starting a thread costs about 20 ms, so work of the same order must have come first. */
const STARTING_COST = 2e7;
/** A longer piece of work counts for more than it costs: it belongs to a large problem. */
const LONG_COST = 1e5;

interface Loaded {
  readonly module: WebAssembly.Module;
  readonly functions: readonly RowFunction[];
}

const loaded: Loaded[] = [];
let pool: Pool | undefined, threads: number | undefined, costSoFar = 0;

/** Compiles the first of the binaries that the engine accepts. */
function load(binaries: readonly Binary[]): Loaded {
  for (const [text, sharedAt] of binaries) {
    const bytes = fromBase64(text);
    if (!IS_SHARED) bytes[sharedAt] = UNSHARED;
    if (binaries.length > 1 && !WebAssembly.validate(bytes)) continue;
    const module = new WebAssembly.Module(bytes);
    const { exports } = new WebAssembly.Instance(module, { env: { memory: arena().memory } });
    return { module, functions: Object.values(exports) as RowFunction[] };
  }
  throw new Error("Cannot multiply: this engine has no WebAssembly SIMD");
}

function moduleAt(module: number): Loaded {
  return loaded[module] ??= load(module === GEMM ? GEMM_MODULES : [PASSES_MODULE]);
}

/** The number of threads that will share work of about so many nanoseconds. */
export function threadsFor(cost: number): number {
  if (cost < SHARED_COST || !IS_SHARED) return 1;
  threads ??= threadCount();
  if (
    !pool && threads > 1 && (costSoFar += cost * Math.max(1, cost / LONG_COST)) >= STARTING_COST
  ) {
    pool = new Pool([moduleAt(PASSES).module, moduleAt(GEMM).module], arena().memory, threads);
    whenIdle(() => {
      pool?.end();
      [pool, costSoFar] = [undefined, 0];
    });
  }
  return pool ? threads : 1;
}

/** One function of a module. */
export function functionAt(module: number, index: number): RowFunction {
  return moduleAt(module).functions[index];
}

/** Does the work, on as many threads as `threadsFor` gave, and returns the flags of all calls. */
export function perform(work: Work, team: number): number {
  const run = functionAt(work.module, work.index), count = taskCount(work);
  if (team > 1 && count > 1) return pool!.share(run, work);
  let flags = 0;
  for (let task = 0; task < count; task++) flags |= runTask(run, work, task);
  return flags;
}
