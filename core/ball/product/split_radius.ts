/** The radii of a split product, in its scaled units (docs/proofs.md, "Split products"). */
import type { Borrow } from "../../kernel/allocate.ts";
import { multiplyInto, type Update } from "../../linalg/dense/arithmetic.ts";
import type { Matrix } from "../../linalg/dense/matrix.ts";
import { FLOOR } from "../matrix/nonnegative.ts";
import { gamma, longSumUp, mulUp, sqrtUp } from "../scalar/rounding.ts";
import type { Lanes } from "./lanes.ts";
import type { Operand } from "./lines.ts";
import type { Register } from "./passes.ts";
import type { CutRow, Piece, Watcher } from "./slices.ts";
import { Tally, type Totals } from "./tally.ts";

/** A nonnegative factor of an error term: weight·max(|x|, |y|) + rad, with null for zero. */
interface Factor {
  readonly weight: number;
  readonly x: Piece | null;
  readonly y: Piece | null;
  readonly rad: Register | null;
}

/** Upper bounds of the 1-, 2- and ∞-norms of each line. */
type Norms = readonly [Float64Array, Float64Array, Float64Array];

/** What is kept of a factor: its entries, or with `rankOne` its norms. */
interface Kept {
  readonly entries: Matrix | null;
  norms: Norms | null;
  isZero: boolean;
}

/** The relative error of a product of pieces on the kernel, with the tails that they leave out. */
function relativeError(left: Operand, right: Operand): number {
  const both = left.planes.length > 1 && right.planes.length > 1;
  const terms = Math.min(left.filled, right.filled, both ? 2 * left.cols : left.cols);
  return mulUp(both ? 1.4143 : 1, gamma(terms + 3));
}

function factor(weight: number, x: Piece | null, rad: Register | null = null): Factor {
  return { weight, x, y: null, rad };
}

/** The left factor of each error term. */
function leftFactors({ slices, rests, rad }: CutRow, g: number): Factor[] {
  return [
    { weight: 1, x: rests[0], y: slices[0] ?? null, rad: null },
    factor(g, rests[slices.length], rad),
    ...slices.slice(1).map((piece) => factor(g, piece)),
  ];
}

/** The right factor of each error term. */
function rightFactors({ slices: { length: last }, rests, rad }: CutRow, g: number): Factor[] {
  return [
    factor(g, last > 0 ? rests[last] : null, rad),
    factor(1, rests[0], rad),
    ...rests.slice(1, last).reverse().map((piece) => factor(1, piece)),
  ];
}

function normsOf({ sums, squares, largest }: Totals, terms: number): Norms {
  for (let i = 0; i < sums.length; i++) {
    sums[i] = longSumUp(sums[i], terms);
    squares[i] = sqrtUp(longSumUp(squares[i], terms + 1));
  }
  return [sums, squares, largest];
}

/**
 * The radii for the sum of the pieces' products: what the operands' radii spread, and the rounding
 * errors of the products that are not exact. It must watch both operands being cut.
 */
export class SplitRadius {
  private readonly g: number;
  private readonly pairs: (readonly Kept[])[];

  constructor(
    private readonly operands: readonly [Operand, Operand],
    private readonly rankOne: boolean,
    private readonly borrow: Borrow,
  ) {
    const keep = ({ rows, cols }: Operand): Kept => ({
      entries: rankOne ? null : { rows, cols, re: borrow(rows * cols), im: null },
      norms: null,
      isZero: true,
    });
    const length = Math.max(2, operands[0].units.length + 1);
    this.pairs = Array.from({ length }, () => operands.map(keep));
    this.g = relativeError(...operands);
  }

  /** Each radius is a computed sum of this many nonnegative numbers. */
  get terms(): number {
    return this.pairs.length * this.operands[0].cols + 1;
  }

  /** The watcher of the left (0) or the right (1) operand. */
  watcher(side: 0 | 1): Watcher {
    const { rows, cols, byRow, factors: { length: lines } } = this.operands[side];
    return (row) => {
      const { lanes } = row, { passes } = lanes, kept = this.pairs.map((pair) => pair[side]);
      const factors = (side === 0 ? leftFactors : rightFactors)(row, this.g);
      const zero = lanes.register(), out = lanes.register(), spare = lanes.register();
      const tallies = kept.map(({ entries }) => entries ? null : new Tally(lanes, lines, byRow));
      const sizes = (piece: Piece | null, buffer: Register): Register => {
        if (!piece || piece.length === 1) return piece ? piece[0] : zero;
        passes.moduli(piece[0], piece[1], buffer);
        return buffer;
      };
      return (i) => {
        for (let k = 0; k < factors.length; k++) {
          const { weight, x, y, rad } = factors[k], { entries } = kept[k], tally = tallies[k];
          if (passes.errorFactor(weight, sizes(x, out), sizes(y, spare), rad ?? zero, out, FLOOR)) {
            kept[k].isZero = false;
          }
          if (entries) lanes.storeRow(out, entries.re, i * cols);
          tally?.add(i, [out, out, out]);
        }
        if (i < rows - 1) return;
        tallies.forEach((tally, k) => {
          if (tally) kept[k].norms = normsOf(tally.finish(), byRow ? cols : rows);
        });
      };
    };
  }

  /** Returns the function that puts the radii of a row of the product into the register. */
  reader(lanes: Lanes, rad: Register, part: Update): (row: number) => void {
    const pairs = this.pairs.filter(([p, q]) => !p.isZero && !q.isZero);
    if (this.rankOne || pairs.length === 0) {
      const columns = pairs.map(([, q]) => q.norms!.map((norms) => lanes.register(norms)));
      return (i) => {
        lanes.passes.fill(rad, 0);
        for (let k = 0; k < pairs.length; k++) {
          const [p1, p2, pMax] = pairs[k][0].norms!, [q1, q2, qMax] = columns[k];
          lanes.passes.addHolder(rad, p1[i], p2[i], pMax[i], q1, q2, qMax);
        }
      };
    }
    const [{ rows }, { cols }] = this.operands;
    const radius = { rows, cols, re: this.borrow(rows * cols), im: null };
    pairs.forEach(([p, q], k) =>
      multiplyInto(radius, [p.entries!, q.entries!], { ...part, accumulate: k > 0 })
    );
    return (i) => lanes.load(rad, radius.re, i * cols);
  }
}
