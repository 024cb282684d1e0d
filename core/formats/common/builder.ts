/** Collects the entries that a parser finds into a matrix. */
import { BallMatrix } from "../../ball/matrix/ball_matrix.ts";
import { describeFault, type Entry, parseEntry } from "./entry.ts";
import { checkShape, type Place, refuse, type Shape, type Source } from "./source.ts";

/** The entry that the text spells. Throws the error for `place`, which is called only then. */
export function entryAt(source: Source, text: string, place: () => Place): Entry {
  const entry = parseEntry(text);
  return typeof entry === "string" ? refuse(source, describeFault(text, entry), place()) : entry;
}

/** A matrix being filled. It starts as exact zeros, and is complex once any entry is. */
export class Builder {
  private readonly re: Float64Array;
  private im: Float64Array | null = null;
  private rad: Float64Array | null = null;

  /** Refuses a shape past the limit, naming `place`, before it allocates. */
  constructor(private readonly source: Source, readonly shape: Shape, place?: Place) {
    checkShape(source, shape, place);
    this.re = new Float64Array(shape.rows * shape.cols);
  }

  /** Sets the entry in row i and column j, counted from 0. */
  set(i: number, j: number, { mid, im, rad }: Entry): void {
    if (!Number.isFinite(mid) || !Number.isFinite(im ?? 0)) {
      const value = Number.isFinite(mid) ? im : mid;
      refuse(this.source, `the entry in row ${i + 1}, column ${j + 1} is ${value}, not finite`);
    }
    const at = i * this.shape.cols + j;
    this.re[at] = mid;
    if (im !== undefined) (this.im ??= new Float64Array(this.re.length))[at] = im;
    if (rad !== 0) (this.rad ??= new Float64Array(this.re.length))[at] = rad;
  }

  /** The set that holds the entries both as written and as their nearest doubles. */
  asTyped(): BallMatrix {
    const { rows, cols } = this.shape;
    return BallMatrix.fromParts({ rows, cols, re: this.re, im: this.im }, this.rad);
  }

  /** That set, or the nearest doubles alone if the reading options say so. */
  finish(): BallMatrix {
    const typed = this.asTyped();
    return this.source.reading["as-double"] ? BallMatrix.exact(typed.mid) : typed;
  }
}
