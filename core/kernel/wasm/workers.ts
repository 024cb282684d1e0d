/** Starts the threads of the pool, in the way that costs each runtime least. */
import { startThread } from "../host.ts";

interface WebHost {
  Deno?: { unrefTimer(id: unknown): void };
  Worker: new (
    url: string,
    options: object,
  ) => { postMessage(data: unknown): void; onerror: unknown };
}

/** How long the event loop may run before the workers end, in milliseconds. */
const GRACE = 50;

const host = globalThis as unknown as WebHost;

/**
 * Calls the function with this source on a new thread, with `data`. False where there are no threads.
 * Deno starts a web worker in a third of the time of Node's kind, but it keeps the process alive.
 */
export function startWorker(source: string, data: unknown): boolean {
  if (!host.Deno) {
    return startThread(`(${source})(require("node:worker_threads").workerData)`, data);
  }
  try {
    const script = `onmessage = ({ data }) => { (${source})(data); close(); };`;
    const worker = new host.Worker(`data:text/javascript,${encodeURIComponent(script)}`, {
      type: "module",
    });
    // A thread that fails to start takes no task, so the others do its share.
    worker.onerror = (event: Event): void => event.preventDefault();
    worker.postMessage(data);
    return true;
  } catch {
    return false;
  }
}

/** Where workers keep the process alive, calls `end` soon after the computation has returned. */
export function whenIdle(end: () => void): void {
  host.Deno?.unrefTimer(setTimeout(end, GRACE));
}
