import { allocate, bindLife, entrywise } from "../../kernel/mod.ts";
import { allFinite, identity, LOOP_LENGTH, type Matrix, zeros } from "../../linalg/dense/matrix.ts";
import type { LongMatrix, Recipe } from "../long/long_matrix.ts";

/** The flags of the pass `classifyRadii`. */
const NONZERO = 1, INVALID = 2;

function flagsOfRadii({ mid, rad }: BallMatrix): number {
  if (!rad) return 0;
  if (rad.length > LOOP_LENGTH) return entrywise("classifyRadii", mid, { inputs: [rad] });
  let flags = 0;
  for (let i = 0; i < rad.length; i++) {
    flags |= (rad[i] !== 0 ? NONZERO : 0) | (rad[i] >= 0 && rad[i] < Infinity ? 0 : INVALID);
  }
  return flags;
}

/**
 * A set of matrices: all X with |X − (mid + low)| ≤ rad, entry by entry, where mid + low is an
 * unevaluated sum. If `mid` is real the set holds real matrices only; otherwise each entry is a
 * disc. An entry that is infinite or NaN says nothing and spreads to whatever depends on it.
 *
 * A set may have a finer description `beyond` its doubles, which then enclose it: a long matrix, or
 * a recipe for one. Operations carry that on or drop it (docs/proofs/long.md).
 *
 * The class is nominal, so that a floating-point `Matrix` cannot pass for an enclosure. Its arrays
 * may be shared with other matrices and are never written to.
 */
export class BallMatrix {
  declare private readonly nominal: never;

  protected constructor(
    /** The leading part of the midpoint. */
    readonly mid: Matrix,
    /** The trailing part of the midpoint, complex exactly if `mid` is. Null means zero. */
    readonly low: Matrix | null,
    /** Row-major radii. Null means zero. */
    readonly rad: Float64Array | null,
    /** The finer description, if there is one. */
    readonly beyond: LongMatrix | Recipe | null = null,
  ) {
    bindLife(this, mid.re);
    bindLife(this, rad);
    bindLife(this, mid.im);
    if (low) bindLife(this, low.re);
    if (low) bindLife(this, low.im);
  }

  /** A set from its finer description. The caller answers for the doubles enclosing that. */
  static described(
    { mid, low, rad }: Pick<BallMatrix, "mid" | "low" | "rad">,
    beyond: LongMatrix | Recipe | null,
  ): BallMatrix {
    return new BallMatrix(mid, low, rad, beyond);
  }

  /** The set that holds this one matrix, whose doubles are taken as exact. */
  static exact(matrix: Matrix): BallMatrix {
    return new BallMatrix(matrix, null, null);
  }

  /** A set from its parts. The caller answers for the radii being true bounds. */
  static fromParts(mid: Matrix, rad: Float64Array | null, low: Matrix | null = null): BallMatrix {
    const size = mid.re.length;
    if ((rad && rad.length !== size) || (low && (low.re.length !== size || !low.im !== !mid.im))) {
      throw new RangeError("Cannot make a ball matrix: its parts differ in size or field");
    }
    return new BallMatrix(mid, low, rad);
  }

  /** The identity, exactly. */
  static identity(n: number): BallMatrix {
    return BallMatrix.exact(identity(n));
  }

  /** Zero, exactly. */
  static zeros(rows: number, cols: number): BallMatrix {
    return BallMatrix.exact(zeros(rows, cols));
  }

  /** The number of rows. */
  get rows(): number {
    return this.mid.rows;
  }

  /** The number of columns. */
  get cols(): number {
    return this.mid.cols;
  }

  /** Whether the entries are discs. */
  get isComplex(): boolean {
    return this.mid.im !== null;
  }

  /** The set in more than two doubles, if it was computed so. */
  get long(): LongMatrix | null {
    return this.beyond && "re" in this.beyond ? this.beyond : null;
  }

  /** How to get the set at any precision, if that is known and it is not long. */
  get recipe(): Recipe | null {
    return this.beyond && "at" in this.beyond ? this.beyond : null;
  }

  /** The radii, with zeros written out. */
  radii(): Float64Array {
    return this.rad ?? allocate(this.mid.re.length);
  }

  /** Whether mid + low is the one member. */
  isPoint(): boolean {
    return (flagsOfRadii(this) & NONZERO) === 0;
  }

  /** Whether every part is finite and no radius negative, so that the set bounds something. */
  isFinite(): boolean {
    if (flagsOfRadii(this) & INVALID) return false;
    return allFinite(this.mid) && (!this.low || allFinite(this.low));
  }
}
