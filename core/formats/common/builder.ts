/** Collects the entries that a parser finds into a matrix. */
import { BallMatrix } from "../../ball/matrix/ball_matrix.ts";
import { describeFault, type Entry, type Formula, parseEntry, readExactly } from "./entry.ts";
import { checkDenseShape, type Place, refuse, type Shape, type Source } from "./source.ts";
import { withExactEntries, withFormulaEntries } from "./as_typed.ts";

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

/** Numbered entries. They start as exact zeros, and are complex once any is. */
export class Cells {
  private re: Float64Array;
  private im: Float64Array | null = null;
  private rad: Float64Array | null = null;
  private exact = new Map<number, Entry["exact"]>();
  private formulas = new Map<number, Formula>();

  constructor(private readonly source: Source, length: number) {
    this.re = new Float64Array(length);
  }

  get length(): number {
    return this.re.length;
  }

  /** Sets the entry with the number `at`, which stands in row i and column j. */
  set(at: number, i: number, j: number, { mid, im, rad, isSet, exact, formula }: Entry): void {
    if (!Number.isFinite(mid) || !Number.isFinite(im ?? 0)) {
      const value = Number.isFinite(mid) ? im : mid;
      refuse(this.source, `the entry in row ${i + 1}, column ${j + 1} is ${value}, not finite`);
    }
    this.re[at] = mid;
    if (im !== undefined) (this.im ??= new Float64Array(this.re.length))[at] = im;
    const counts = rad !== 0 && (isSet || !this.source.reading["as-double"]);
    if (counts) (this.rad ??= new Float64Array(this.re.length))[at] = rad;
    if (counts && exact && this.source.reading["as-typed"]) this.exact.set(at, exact);
    if (counts && formula) this.formulas.set(at, formula);
  }

  /** Changes the length. With `places`, entry k moves to `places[k]`. */
  resize(length: number, places?: Int32Array): void {
    const move = (old: Float64Array): Float64Array => {
      const plane = new Float64Array(length);
      if (places) places.forEach((at, k) => plane[at] = old[k]);
      else plane.set(old);
      return plane;
    };
    this.re = move(this.re);
    this.im &&= move(this.im);
    this.rad &&= move(this.rad);
    if (!places) return;
    this.exact = new Map([...this.exact].map(([k, value]) => [places[k], value]));
    this.formulas = new Map([...this.formulas].map(([k, value]) => [places[k], value]));
  }

  /** The set that holds the entries as written and their nearest doubles, or one of the two. */
  finish({ rows, cols }: Shape): BallMatrix {
    const both = BallMatrix.fromParts({ rows, cols, re: this.re, im: this.im }, this.rad);
    if (this.formulas.size > 0) return withFormulaEntries(both, this.exact, this.formulas);
    return this.exact.size > 0 ? withExactEntries(both, this.exact) : both;
  }
}

/** A dense matrix being filled. */
export class Builder {
  private readonly cells: Cells;

  /** Refuses a shape past the limit, naming `place`, before it allocates. */
  constructor(source: Source, readonly shape: Shape, place?: Place) {
    checkDenseShape(source, shape, place);
    this.cells = new Cells(source, shape.rows * shape.cols);
  }

  /** Sets the entry in row i and column j, counted from 0. */
  set(i: number, j: number, entry: Entry): void {
    this.cells.set(i * this.shape.cols + j, i, j, entry);
  }

  /** The matrix, with zeros where nothing was set. */
  finish(): BallMatrix {
    return this.cells.finish(this.shape);
  }
}
