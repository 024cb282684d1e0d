/** Collects the entries that a parser finds into a matrix. */
import { BallMatrix } from "../../ball/matrix/ball_matrix.ts";
import { describeFault, type Entry, parseEntry, readExactly } from "./entry.ts";
import { checkShape, type Place, refuse, type Shape, type Source } from "./source.ts";
import { withExactEntries } from "./as_typed.ts";

/**
 * The entry that the text spells, or what `otherwise` makes of a text that is no number. Throws the
 * error for `place`, which is called only then. Every typed entry passes through here.
 */
export function entryAt(
  source: Source,
  text: string,
  place: () => Place,
  otherwise?: () => Entry | undefined,
): Entry {
  const entry = parseEntry(text, source.reading["as-typed"] ? readExactly : undefined);
  if (typeof entry !== "string") return entry;
  return (entry === "malformed" && otherwise?.()) ||
    refuse(source, describeFault(text, entry), place());
}

/** A matrix being filled. It starts as exact zeros, and is complex once any entry is. */
export class Builder {
  private readonly re: Float64Array;
  private im: Float64Array | null = null;
  private rad: Float64Array | null = null;
  private readonly exact = new Map<number, Entry["exact"]>();

  /** Refuses a shape past the limit, naming `place`, before it allocates. */
  constructor(private readonly source: Source, readonly shape: Shape, place?: Place) {
    checkShape(source, shape, place);
    this.re = new Float64Array(shape.rows * shape.cols);
  }

  /** Sets the entry in row i and column j, counted from 0. */
  set(i: number, j: number, { mid, im, rad, isSet, exact }: Entry): void {
    if (!Number.isFinite(mid) || !Number.isFinite(im ?? 0)) {
      const value = Number.isFinite(mid) ? im : mid;
      refuse(this.source, `the entry in row ${i + 1}, column ${j + 1} is ${value}, not finite`);
    }
    const at = i * this.shape.cols + j;
    this.re[at] = mid;
    if (im !== undefined) (this.im ??= new Float64Array(this.re.length))[at] = im;
    const counts = rad !== 0 && (isSet || !this.source.reading["as-double"]);
    if (counts) (this.rad ??= new Float64Array(this.re.length))[at] = rad;
    if (counts && exact && this.source.reading["as-typed"]) this.exact.set(at, exact);
  }

  /** The set that holds the entries as written and their nearest doubles, or one of the two. */
  finish(): BallMatrix {
    const { rows, cols } = this.shape;
    const both = BallMatrix.fromParts({ rows, cols, re: this.re, im: this.im }, this.rad);
    return this.exact.size > 0 ? withExactEntries(both, this.exact) : both;
  }
}
