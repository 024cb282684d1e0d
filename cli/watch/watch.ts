/** Runs a computation for a command: refused if it cannot fit, and watched if it may be long. */
import { observed, type Observer } from "../../core/kernel/progress.ts";
import { moduleUrl } from "../lazy.ts";
import { showStatus } from "../output.ts";
import { Board } from "./board.ts";
import { formatBytes, formatLimit, type Limit, requestedLimit, systemLimit } from "./limits.ts";
import type { Orders } from "./thread.ts";

/** A problem that does not fit in memory. */
export class MemoryError extends Error {}

/** What is known of a computation beforehand. */
export interface Forecast {
  readonly title: string;
  /** About the least memory that it needs. */
  readonly bytes: number;
  /** Whether it may run for seconds without calling `stage`. */
  readonly mayBeSilent: boolean;
}

/** A thread costs as much as a small problem, so it starts only after this long, as a rule. */
const PATIENCE_MS = 1500;
/** Less than this fits wherever the runtime does, so the system's limits are not looked up. */
const NEGLIGIBLE_BYTES = 20e6;
/** The thread starts at once for an estimate above this share of the limit. */
const RISKY_SHARE = 0.1;

function admit({ title, bytes }: Forecast): Limit | undefined {
  const limit = requestedLimit() ?? (bytes > NEGLIGIBLE_BYTES ? systemLimit() : undefined);
  if (!limit || bytes <= limit.bytes) return limit;
  throw new MemoryError(
    `Cannot run ${title}: it needs about ${formatBytes(bytes)} of memory or more, and ` +
      `${formatLimit(limit)}. VERIMAT_MEMORY=MEGABYTES sets the limit`,
  );
}

function startWatcher(orders: Orders): Worker {
  const thread = new Worker(moduleUrl("cli/watch/thread"), { type: "module" });
  // The result does not depend on this thread.
  thread.onerror = (event): void => event.preventDefault();
  thread.postMessage(orders);
  return thread;
}

/** The result of `work`, and whether Ctrl-C cut it short. Throws `MemoryError`. */
export function watched<T>(forecast: Forecast, work: () => T): { result: T; interrupted: boolean } {
  const limit = admit(forecast), board = new Board(), start = Date.now();
  let thread: Worker | undefined;
  const watchIf = (needed: boolean): void => {
    if (needed) {
      thread ??= startWatcher({ buffer: board.buffer, title: forecast.title, start, limit });
    }
  };
  const observer: Observer = {
    stage(text): void {
      board.stage = text;
      watchIf(Date.now() - start > PATIENCE_MS);
    },
    interrupted(): boolean {
      board.listen();
      watchIf(Date.now() - start > PATIENCE_MS);
      return board.interrupted;
    },
  };
  board.stage = "computing";
  watchIf(forecast.mayBeSilent && Deno.stderr.isTerminal());
  watchIf(limit !== undefined && forecast.bytes > RISKY_SHARE * limit.bytes);
  try {
    return { result: observed(observer, work), interrupted: board.interrupted };
  } finally {
    if (board.close()) showStatus("");
    thread?.terminate();
  }
}
