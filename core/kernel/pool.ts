/**
 * Threads that draw numbered tasks from a counter in shared memory. The calling thread draws too,
 * so it never waits for a worker to start.
 */
import { startThread } from "./host.ts";

/** The counters, a cache line apart. They only grow, modulo 2³², and the job's first is BASE. */
const NEXT = 0, LIMIT = 16, DONE = 32, BASE = 48, BROKEN = 49;
const SPINS = 4000;

const WORKER = `
const { module: code, memory, counters, thread } = require("node:worker_threads").workerData;
const { work } = new WebAssembly.Instance(code, { env: { memory } }).exports;
for (let idle = 0;; idle++) {
  const next = Atomics.load(counters, ${NEXT}), limit = Atomics.load(counters, ${LIMIT});
  if (next === limit) {
    if (idle > ${SPINS}) Atomics.wait(counters, ${LIMIT}, limit);
  } else if (Atomics.compareExchange(counters, ${NEXT}, next, next + 1) === next) {
    try {
      work(next - Atomics.load(counters, ${BASE}) | 0, thread);
    } catch {
      Atomics.store(counters, ${BROKEN}, 1);
    }
    Atomics.add(counters, ${DONE}, 1);
    Atomics.notify(counters, ${DONE});
    idle = 0;
  }
}`;

/** A compiled kernel with its memory. */
export interface Kernel {
  readonly module: WebAssembly.Module;
  readonly memory: WebAssembly.Memory;
  work(task: number, thread: number): void;
}

/** Runs the tasks of one job at a time. */
export class Pool {
  readonly #counters = new Int32Array(new SharedArrayBuffer(256));
  readonly #kernel: Kernel;

  /** Starts `threads` − 1 workers. */
  constructor(kernel: Kernel, threads: number) {
    this.#kernel = kernel;
    const shared = { module: kernel.module, memory: kernel.memory, counters: this.#counters };
    for (let thread = 1; thread < threads && startThread(WORKER, { ...shared, thread }); thread++);
  }

  /** Starts a job, whose tasks are numbered from 0. */
  begin(): void {
    Atomics.store(this.#counters, BASE, Atomics.load(this.#counters, LIMIT));
  }

  /** Lets the workers start on the job's next `count` tasks. */
  release(count: number): void {
    Atomics.add(this.#counters, LIMIT, count);
    Atomics.notify(this.#counters, LIMIT);
  }

  /** Works until all released tasks are done. */
  finish(): void {
    const counters = this.#counters, limit = Atomics.load(counters, LIMIT);
    for (let next; (next = Atomics.load(counters, NEXT)) !== limit;) {
      if (Atomics.compareExchange(counters, NEXT, next, next + 1) !== next) continue;
      this.#kernel.work(next - counters[BASE] | 0, 0);
      Atomics.add(counters, DONE, 1);
    }
    for (let done, idle = 0; (done = Atomics.load(counters, DONE)) !== limit; idle++) {
      if (idle > 8 * SPINS) Atomics.wait(counters, DONE, done);
    }
    if (Atomics.load(counters, BROKEN)) throw new Error("Cannot multiply: a worker thread failed");
  }
}
