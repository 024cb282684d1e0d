/** Hands out ranges of addresses, and takes them back. It touches no memory itself. */

/** Ranges start at whole cache lines, so that two threads never write to the same one. */
const ALIGNMENT = 64;

interface Hole {
  start: number;
  end: number;
}

/** The length of the range that holds so many bytes. */
export function padded(bytes: number): number {
  return Math.ceil(bytes / ALIGNMENT) * ALIGNMENT;
}

/** Takes the smallest hole that fits, and fresh addresses last: touching those is what costs time. */
export class FreeList {
  /** In ascending order; no two touch, and none touches `top`. */
  readonly #holes: Hole[] = [];

  /** `top` is the first address that is not in use. */
  constructor(public top: number) {}

  /** The start of a range of this padded length, or 0 if it would end beyond `limit`. */
  take(length: number, limit: number): number {
    let best: Hole | undefined;
    for (const hole of this.#holes) {
      const size = hole.end - hole.start;
      if (size >= length && (!best || size < best.end - best.start)) best = hole;
    }
    if (!best) return this.top + length <= limit ? (this.top += length) - length : 0;
    best.start += length;
    if (best.start === best.end) this.#holes.splice(this.#holes.indexOf(best), 1);
    return best.start - length;
  }

  /** Takes back a range that `take` gave out. */
  giveBack(start: number, length: number): void {
    const holes = this.#holes, hole = { start, end: start + length };
    let at = 0;
    while (at < holes.length && holes[at].start < start) at++;
    if (holes[at]?.start === hole.end) hole.end = holes.splice(at, 1)[0].end;
    if (at > 0 && holes[at - 1].end === start) hole.start = holes.splice(--at, 1)[0].start;
    if (hole.end === this.top) this.top = hole.start;
    else holes.splice(at, 0, hole);
  }
}
