/** What a computation and the thread that watches it share. Neither waits for the other's messages. */

const LOCK = 0, DRAWN = 1, LISTENING = 2, INTERRUPTED = 3, LENGTH = 4, FIELDS = 5;
const FREE = 0, DRAWING = 1, CLOSED = 2;
const LONGEST_STAGE = 120;

/** A view of the shared memory. */
export class Board {
  readonly #fields: Int32Array;
  readonly #letters: Uint16Array;

  constructor(readonly buffer = new SharedArrayBuffer(4 * FIELDS + 2 * LONGEST_STAGE)) {
    this.#fields = new Int32Array(buffer, 0, FIELDS);
    this.#letters = new Uint16Array(buffer, 4 * FIELDS);
  }

  /** Not locked: at worst one frame mixes two texts. */
  get stage(): string {
    return String.fromCharCode(...this.#letters.subarray(0, Atomics.load(this.#fields, LENGTH)));
  }

  set stage(text: string) {
    const length = Math.min(text.length, LONGEST_STAGE);
    for (let i = 0; i < length; i++) this.#letters[i] = text.charCodeAt(i);
    Atomics.store(this.#fields, LENGTH, length);
  }

  /** Whether the computation has asked about Ctrl-C. */
  get listening(): boolean {
    return Atomics.load(this.#fields, LISTENING) === 1;
  }

  listen(): void {
    Atomics.store(this.#fields, LISTENING, 1);
  }

  get interrupted(): boolean {
    return Atomics.load(this.#fields, INTERRUPTED) === 1;
  }

  interrupt(): void {
    Atomics.store(this.#fields, INTERRUPTED, 1);
  }

  /** Runs `write` unless the computation has ended. */
  draw(write: () => void): void {
    if (Atomics.compareExchange(this.#fields, LOCK, FREE, DRAWING) !== FREE) return;
    try {
      Atomics.store(this.#fields, DRAWN, 1);
      write();
    } finally {
      Atomics.store(this.#fields, LOCK, FREE);
      Atomics.notify(this.#fields, LOCK);
    }
  }

  /** Ends all drawing, and says whether there was any. */
  close(): boolean {
    while (Atomics.compareExchange(this.#fields, LOCK, FREE, CLOSED) === DRAWING) {
      Atomics.wait(this.#fields, LOCK, DRAWING);
    }
    return Atomics.load(this.#fields, DRAWN) === 1;
  }
}
