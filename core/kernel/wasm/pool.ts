/**
 * Threads that draw numbered tasks from a counter in shared memory. The calling thread draws too,
 * so it never waits for a worker to start.
 */
import { startWorker } from "./workers.ts";

/** A function of a module. It works on the bytes `from` to `to` of a row, and returns flags. */
export type RowFunction = (row: number, from: number, to: number, thread: number) => number;

/** Calls of one function on all rows, cut into tasks of `height` rows and `strip` bytes. */
export interface Work {
  readonly module: number;
  readonly index: number;
  readonly first: number;
  readonly end: number;
  readonly bytes: number;
  readonly height: number;
  readonly strip: number;
}

/** The counters, a cache line apart. They only grow, modulo 2³², and the job's first is BASE. */
const NEXT = 0, LIMIT = 16, DONE = 32, FLAGS = 33, BROKEN = 34, BASE = 48, PAGES = 49, WORK = 50;
const ENDED = 17;
/** How often an idle thread looks for a task before it sleeps: waking it takes tens of µs. */
const SPINS = 4000;

/** A new thread has the floating-point mode of its parent, and nothing there changes it later. */
const WORKER = `({ modules, memory, control, thread }) => {
const functions = modules.map((module) =>
  Object.values(new WebAssembly.Instance(module, { env: { memory } }).exports)
);
const [tiny, slight] = Float64Array.of(Number.MIN_VALUE, 1e-18);
const isSound = 3 * tiny > 0 && 1 + slight === 1 && 1 - slight === 1;
for (let idle = 0, pages = 0; isSound && !Atomics.load(control, ${ENDED}); idle++) {
  const next = Atomics.load(control, ${NEXT}), limit = Atomics.load(control, ${LIMIT});
  if (next === limit) {
    if (idle > ${SPINS}) Atomics.wait(control, ${LIMIT}, limit);
  } else if (Atomics.compareExchange(control, ${NEXT}, next, next + 1) === next) {
    try {
      if (pages !== control[${PAGES}]) pages = memory.grow(0);
      const [module, index, first, end, bytes, height, strip] = control.subarray(${WORK});
      const run = functions[module][index], across = Math.ceil(bytes / strip);
      const task = next - control[${BASE}] | 0, top = first + Math.floor(task / across) * height;
      const from = task % across * strip, to = Math.min(bytes, from + strip);
      let flags = 0;
      for (let row = top; row < Math.min(end, top + height); row++) flags |= run(row, from, to, thread);
      Atomics.or(control, ${FLAGS}, flags);
    } catch {
      Atomics.store(control, ${BROKEN}, 1);
    }
    Atomics.add(control, ${DONE}, 1);
    Atomics.notify(control, ${DONE});
    idle = 0;
  }
}
}`;

/** The number of tasks of some work. */
export function taskCount({ first, end, bytes, height, strip }: Work): number {
  return Math.ceil((end - first) / height) * Math.ceil(bytes / strip);
}

/** Runs one task on the calling thread, as `WORKER` does on the others. */
export function runTask(run: RowFunction, work: Work, task: number): number {
  const { first, end, bytes, height, strip } = work, across = Math.ceil(bytes / strip);
  const top = first + Math.floor(task / across) * height, bottom = Math.min(end, top + height);
  const from = task % across * strip, to = Math.min(bytes, from + strip);
  let flags = 0;
  for (let row = top; row < bottom; row++) flags |= run(row, from, to, 0);
  return flags;
}

/** Runs the tasks of one piece of work at a time. */
export class Pool {
  readonly #control = new Int32Array(new SharedArrayBuffer(256));

  /** Starts `threads` − 1 workers. */
  constructor(
    modules: readonly WebAssembly.Module[],
    private readonly memory: WebAssembly.Memory,
    threads: number,
  ) {
    const shared = { modules, memory, control: this.#control };
    for (let thread = 1; thread < threads && startWorker(WORKER, { ...shared, thread }); thread++);
  }

  /** Lets the workers end. The task that wakes them has no rows. */
  end(): void {
    this.#control.set([0, 0, 0, 0, 1, 0, 1], WORK);
    Atomics.store(this.#control, ENDED, 1);
    Atomics.add(this.#control, LIMIT, 1);
    Atomics.notify(this.#control, LIMIT);
  }

  /** Returns when all tasks are done, with the flags of all calls. */
  share(run: RowFunction, work: Work): number {
    const control = this.#control, base = Atomics.load(control, LIMIT);
    const { module, index, first, end, bytes, height, strip } = work;
    const pages = this.memory.buffer.byteLength / 65536, limit = base + taskCount(work) | 0;
    control.set([base, pages, module, index, first, end, bytes, height, strip], BASE);
    control[FLAGS] = control[BROKEN] = 0;
    Atomics.store(control, LIMIT, limit);
    Atomics.notify(control, LIMIT);
    let flags = 0;
    for (let next; (next = Atomics.load(control, NEXT)) !== limit;) {
      if (Atomics.compareExchange(control, NEXT, next, next + 1) !== next) continue;
      try {
        flags |= runTask(run, work, next - base | 0);
      } catch {
        Atomics.store(control, BROKEN, 1);
      }
      Atomics.add(control, DONE, 1);
    }
    for (let done, idle = 0; (done = Atomics.load(control, DONE)) !== limit; idle++) {
      if (idle > 8 * SPINS) Atomics.wait(control, DONE, done);
    }
    if (Atomics.load(control, BROKEN)) throw new Error("Cannot compute: a task of a thread failed");
    return flags | Atomics.load(control, FLAGS);
  }
}
