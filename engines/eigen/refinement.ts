/** The rounds of one pencil, each from the basis that the one before left. */
import { isBounded, shorten } from "../../core/ball/long/mod.ts";
import { BallMatrix, scaleByDiagonals, scaleByPow2 } from "../../core/ball/matrix/mod.ts";
import type { Precision, ProductOptions } from "../../core/ball/product/mod.ts";
import { scoped } from "../../core/kernel/mod.ts";
import { approximateBasis, pencilBasis } from "./basis.ts";
import { leveling } from "./leveling.ts";
import { improvedBasis, proveRound, type Round, type RoundOptions, subspacesOf } from "./round.ts";
import { atPrecision, levelOf, noiseOf } from "./sizes.ts";
import type { Discs, Pencil } from "./spectrum.ts";
import { transformByResidual, transformBySolving, transformFactor } from "./transform.ts";

/**
 * The condition allowed in the first basis. Two eigenvalues at a relative uncertainty δ can be
 * parted up to 1/(2√δ). `most` stays below that for rounding errors, to keep Jordan blocks whole.
 */
const BOUND = { least: 2, most: 1e6, share: 0.5 };
/** Entries below 2 to plus or minus this power need no scaling: their squares are far in range. */
const ORDINARY_LEVEL = 30;
/** A step X above 2 to this power leaves second-order terms that show in doubles. */
const LARGE_STEP = -30;

/** A pencil, balanced and scaled by powers of two, and its latest round. */
export class Refinement {
  readonly #pencil: Pencil;
  readonly #balance: Int32Array;
  readonly #levels: readonly [a: number, b: number];
  #round: Round | null = null;
  #options: ProductOptions = {};

  /** Strong leveling helps the eigenvalues, but would magnify the errors of their vectors. */
  constructor(pencil: Pencil, withVectors: boolean) {
    const { a, b, hermitian, factor } = this.#pencil = pencil;
    this.#balance = b || hermitian || factor
      ? new Int32Array(a.rows)
      : leveling(a, withVectors ? 1 : 1 / a.rows);
    const level = (x?: BallMatrix): number => {
      const e = x ? scoped(() => levelOf(this.#balanced(shorten(x)))) : 0;
      return Number.isFinite(e) && Math.abs(e) > ORDINARY_LEVEL ? 2 * Math.ceil(e / 2) : 0;
    };
    this.#levels = [level(a), level(b)];
  }

  #balanced(x: BallMatrix, level = 0): BallMatrix {
    return scaleByDiagonals(x, this.#balance.map((e) => -e - level), this.#balance);
  }

  #scaled(precision: Precision): Pencil {
    const at = (x: BallMatrix, level: number): BallMatrix =>
      this.#balanced(atPrecision(x, precision), level);
    const { a, b } = this.#pencil;
    return { a: at(a, this.#levels[0]), b: b && at(b, this.#levels[1]) };
  }

  #record(options: ProductOptions, work: () => Round | null): boolean {
    const round = scoped(work);
    if (!round || !isBounded(round.values)) return false;
    [this.#round, this.#options] = [round, options];
    return true;
  }

  /** The first round, from a floating-point basis. */
  start(options: RoundOptions): void {
    this.#record(options, () => {
      const pencil = this.#scaled(options), { a, b } = pencil;
      const noise = Math.max(...[a, b ?? a].map((x) => noiseOf(x) - levelOf(x) || 0));
      const bound = Math.min(BOUND.most, Math.max(BOUND.least, BOUND.share * 2 ** (-noise / 2)));
      const basis = scoped(() =>
        b ? pencilBasis(a.mid, b.mid, bound) : approximateBasis(a.mid, bound)
      );
      const t = basis && scoped(() => transformByResidual(pencil, basis, options));
      return t?.isFinite() ? proveRound(t, BallMatrix.exact(basis!.vectors), options) : null;
    });
  }

  /** A further round, at a precision that is not below the last. If it fails, the last stands. */
  advance(precision: Precision): boolean {
    return this.#record(precision, () => {
      const last = this.#round, { a: { rows: n }, factor } = this.#pencil;
      const v = last ? improvedBasis(last, precision) : BallMatrix.identity(n);
      const t = scoped(() =>
        factor
          ? transformFactor(
            scaleByPow2(atPrecision(factor, precision), -this.#levels[0] / 2),
            v,
            precision,
          )
          : transformBySolving(this.#scaled(precision), v, precision)
      );
      return t && isBounded(t) ? proveRound(t, v, precision) : null;
    });
  }

  /** The order of the largest block. */
  get multiplicity(): number {
    return Math.max(1, ...this.#round?.blocks.map(({ group }) => group.length) ?? []);
  }

  /** Whether a better basis would help, whatever the radii of the input. */
  get isRough(): boolean {
    const round = this.#round;
    if (!round || round.blocks.some(({ isSplittable }) => isSplittable)) return true;
    return levelOf(round.x) > Math.max(LARGE_STEP, noiseOf(round.x) + 2);
  }

  /** What the last round proved, in the pencil's own units; null if none succeeded. */
  discs(withVectors: boolean): Discs | null {
    const round = this.#round;
    if (!round) return null;
    const values = scaleByPow2(round.values, this.#levels[0] - this.#levels[1]);
    const vectors = withVectors
      ? scoped(() =>
        scaleByDiagonals(
          subspacesOf(round, this.#options),
          this.#balance,
          new Int32Array(values.cols),
        )
      )
      : undefined;
    return { values, groups: round.groups, vectors };
  }
}
