/**
 * The channel between synchronous numerical code and whoever waits for it. Without an observer, as
 * in the library, both calls do nothing.
 */

/** Whoever waits for a computation. */
export interface Observer {
  stage(text: string): void;
  interrupted(): boolean;
}

let observer: Observer | undefined;

/** Says what the computation does from now on, such as "squaring, 3 to go". Cheap in any loop. */
export function stage(text: string): void {
  observer?.stage(text);
}

/**
 * Whether the user has pressed Ctrl-C. Code that asks this promises to go on asking, and to return
 * soon after with what it has proved so far. Any other computation just ends at Ctrl-C.
 */
export function interrupted(): boolean {
  return observer?.interrupted() ?? false;
}

/** Runs `work` under an observer. */
export function observed<T>(by: Observer, work: () => T): T {
  const outer = observer;
  observer = by;
  try {
    return work();
  } finally {
    observer = outer;
  }
}
