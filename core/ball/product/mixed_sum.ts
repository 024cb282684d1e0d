/** Long linear combinations, each term at its own precision (docs/proofs.md, "Mixed sums"). */
import { allocateUnfilled, eachRow, runPass, UPDATE, WRITE } from "../../kernel/mod.ts";
import { unfilled } from "../../linalg/dense/matrix.ts";
import { BallMatrix } from "../matrix/ball_matrix.ts";
import { addIdentityInPlace, checkShapes } from "../matrix/linear.ts";
import { addUp, longSumUp, mulUp, UNIT } from "../scalar/rounding.ts";
import { type Ball, ball, magnitudeOf } from "../scalar/scalar.ts";
import { slotsOf } from "../matrix/planes.ts";

/** The slots and scalars of a pass suffice for this many terms. */
const MOST_TERMS = 20;
/** Up to this many entries are summed as one row. */
const CHUNK = 600;

/** A real coefficient times a matrix, in double-double precision if `fine`, else in double. */
export interface MixedTerm {
  readonly coefficient: Ball;
  readonly x: BallMatrix;
  readonly fine: boolean;
}

/** What a term's error takes from the whole entry, from its leading part and from its low part. */
function weightsOf({ coefficient: c, fine }: MixedTerm): [size: number, high: number, low: number] {
  const size = magnitudeOf(c), beyondMid = addUp(Math.abs(c.low), c.rad);
  if (!fine) return [size, addUp(mulUp(UNIT, Math.abs(c.mid)), beyondMid), 0];
  return [
    size,
    addUp(mulUp(4 * UNIT, Math.abs(c.low)), c.rad),
    addUp(mulUp(4 * UNIT, Math.abs(c.mid)), beyondMid),
  ];
}

/** The sum of at least one term and of `shift`·I. Much faster than `combine`, but never exact. */
export function mixedSum(terms: readonly MixedTerm[], shift: Ball = ball(0)): BallMatrix {
  const first = terms[0].x,
    size = first.mid.re.length,
    complex = terms.some(({ x }) => x.isComplex);
  const sum = BallMatrix.fromParts(
    unfilled(first, complex),
    allocateUnfilled(size),
    unfilled(first, complex),
  );
  const [rows, cols] = size <= CHUNK ? [1, size] : [first.rows, first.cols];
  const inflation = longSumUp(1, (complex ? 2 : 1) * terms.length + 8);
  // The fine terms go first, while the low part is still small and rounds little.
  const ordered = [...terms.filter(({ fine }) => fine), ...terms.filter(({ fine }) => !fine)];
  for (let start = 0; start < ordered.length; start += MOST_TERMS) {
    const batch = ordered.slice(start, start + MOST_TERMS),
      isLast = start + MOST_TERMS >= ordered.length;
    const slots = [...slotsOf(sum, start > 0 ? UPDATE : WRITE, cols), eachRow(null, cols)];
    const scalars = [batch.length, isLast ? inflation : 0, Number(start > 0)];
    for (const term of batch) {
      checkShapes(first, term.x);
      slots.push(...slotsOf(term.x, undefined, cols));
      scalars.push(
        term.coefficient.mid,
        term.coefficient.low,
        ...weightsOf(term),
        Number(term.fine),
      );
    }
    runPass("sumMixed", { rows, cols, slots, scalars });
  }
  return addIdentityInPlace(sum, shift);
}
