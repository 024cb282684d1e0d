/** Long linear combinations, each term at its own precision (docs/proofs.md, "Mixed sums"). */
import { allocateUnfilled } from "../../kernel/allocate.ts";
import type { Matrix } from "../../linalg/dense/matrix.ts";
import { BallMatrix } from "../matrix/ball_matrix.ts";
import { addIdentityInPlace, checkShapes } from "../matrix/linear.ts";
import { addUp, longSumUp, mulUp, UNIT } from "../scalar/rounding.ts";
import { type Ball, ball, magnitudeOf } from "../scalar/scalar.ts";
import { Lanes } from "./lanes.ts";
import { planesOf } from "./planes.ts";

/** Entries are summed this many at a time, so that the sums stay in the cache. */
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
  for (const { x } of terms) checkShapes(terms[0].x, x);
  const { rows, cols } = terms[0].x,
    total = rows * cols,
    complex = terms.some(({ x }) => x.isComplex);
  const array = (): Float64Array => allocateUnfilled(total);
  const matrix = (): Matrix => ({ rows, cols, re: array(), im: complex ? array() : null });
  const mid = matrix(), midLow = matrix(), midRad = array();
  // The fine terms go first, while the low part is still small and rounds little.
  const steps = [...terms.filter(({ fine }) => fine), ...terms.filter(({ fine }) => !fine)]
    .map((term) => ({ term, planes: planesOf(term.x), weights: weightsOf(term) }));
  const inflation = longSumUp(1, (complex ? 2 : 1) * terms.length + 8);

  const lanes = new Lanes(Math.min(CHUNK, total)), { passes } = lanes;
  const sum = lanes.register(), sumLow = lanes.register(), radii = lanes.register();
  const high = lanes.register(), low = lanes.register(), rad = lanes.register();
  for (let start = 0; start < total; start += CHUNK) {
    lanes.span(0, Math.min(CHUNK, total - start));
    passes.fill(radii, 0);
    for (let p = 0; p < (complex ? 2 : 1); p++) {
      passes.fill(sum, 0);
      passes.fill(sumLow, 0);
      for (const { term, planes, weights: [size, perHigh, perLow] } of steps) {
        if (p === planes.length) continue;
        const { mid: c, low: cLow } = term.coefficient;
        lanes.load(high, planes[p].high, start);
        lanes.load(low, planes[p].low, start);
        lanes.load(rad, planes[p].rad, start);
        if (term.fine) {
          passes.addFine(sum, sumLow, radii, high, low, rad, c, cLow, size, perHigh, perLow);
        } else {
          passes.addRough(sumLow, radii, high, low, rad, c, size, perHigh);
        }
      }
      passes.normalize(sum, sumLow);
      lanes.store(sum, p === 0 ? mid.re : mid.im!, start);
      lanes.store(sumLow, p === 0 ? midLow.re : midLow.im!, start);
    }
    passes.multiplyBy(radii, inflation);
    lanes.store(radii, midRad, start);
  }
  return addIdentityInPlace(BallMatrix.fromParts(mid, midRad, midLow), shift);
}
