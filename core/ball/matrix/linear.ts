/** Sums and linear combinations of ball matrices. */
import { allocateUnfilled, duplicate, entrywise, scoped } from "../../kernel/mod.ts";
import {
  copy,
  fromPlanes,
  type Matrix,
  negatedPlane,
  shapeOf,
  unfilled,
  zeros,
} from "../../linalg/dense/matrix.ts";
import { indices } from "../../linalg/dense/permute.ts";
import { carryOn } from "../long/carry.ts";
import { carryCombine, carryShift, carrySum } from "../long/hooks.ts";
import { longNegate } from "../long/moves.ts";
import { asBall, type Ball, ballAdd } from "../scalar/scalar.ts";
import { BallMatrix } from "./ball_matrix.ts";
import { DiscSum } from "./disc_sum.ts";
import { planesOf } from "./planes.ts";
import { entry, fromBalls, select, transpose } from "./shape.ts";

/** A real coefficient, exact if it is a number, and the matrix that it multiplies. */
export type Term = readonly [Ball | number, BallMatrix];

/** Throws unless the two matrices can be added. */
export function checkShapes(a: BallMatrix, b: BallMatrix): void {
  if (a.rows !== b.rows || a.cols !== b.cols) {
    throw new RangeError(`Cannot add: A is ${shapeOf(a)}, B is ${shapeOf(b)}`);
  }
}

/** A ± B, as `ballAdd` in each entry and part. */
function signedSum(a: BallMatrix, sign: 1 | -1, b: BallMatrix): BallMatrix {
  checkShapes(a, b);
  const complex = a.isComplex || b.isComplex, rad = allocateUnfilled(a.mid.re.length);
  const mid = unfilled(a, complex), low = unfilled(a, complex), scalars = [sign];
  const [x, xLow, xIm, xImLow, xRad] = planesOf(a), [y, yLow, yIm, yImLow, yRad] = planesOf(b);
  const real = [x, xLow, xRad, y, yLow, yRad];
  entrywise("addBalls", a, { inputs: real, outputs: [mid.re, low.re, rad], scalars });
  if (complex) {
    const inputs = [xIm, xImLow, rad, yIm, yImLow, null];
    entrywise("addBalls", a, { inputs, outputs: [mid.im, low.im, rad], scalars });
  }
  return BallMatrix.fromParts(mid, rad, low);
}

/** A + B. */
export function add(a: BallMatrix, b: BallMatrix): BallMatrix {
  if (a.beyond || b.beyond) return carrySum(a, 1, b, add);
  return signedSum(a, 1, b);
}

/** A − B. */
export function subtract(a: BallMatrix, b: BallMatrix): BallMatrix {
  if (a.beyond || b.beyond) return carrySum(a, -1, b, subtract);
  return signedSum(a, -1, b);
}

/** −A. */
export function negate(a: BallMatrix): BallMatrix {
  if (a.beyond) return carryOn([a], negate, longNegate);
  const part = ({ re, im }: Matrix): Matrix =>
    fromPlanes(a, negatedPlane(a, re), im && negatedPlane(a, im));
  return BallMatrix.fromParts(part(a.mid), a.rad, a.low && part(a.low));
}

/** The sum of coefficient times matrix over at least one term. */
export function combine(terms: readonly Term[]): BallMatrix {
  if (terms.some(([, x]) => x.beyond)) return carryCombine(terms, combine);
  const matrices = terms.map(([, x]) => x), first = matrices[0];
  for (const x of matrices) checkShapes(first, x);
  const coefficients = fromBalls(1, terms.length, terms.map(([c]) => asBall(c)));
  const sum = new DiscSum(first.rows, first.cols, matrices.some((x) => x.isComplex));
  for (let i = 0; i < first.mid.re.length; i++) {
    for (let t = 0; t < matrices.length; t++) sum.add(coefficients, t, matrices[t], i);
    sum.store(i);
  }
  return sum.result();
}

/** tA for a real t. For a complex one use `hadamard`. */
export function scale(a: BallMatrix, t: Ball | number): BallMatrix {
  return combine([[t, a]]);
}

/** `addIdentity` for a matrix that was just built, with all its parts, and shares no array. */
export function addIdentityInPlace(a: BallMatrix, t: Ball): BallMatrix {
  if (a.beyond) return addIdentity(a, t);
  for (let i = 0; i < Math.min(a.rows, a.cols); i++) {
    const sum = ballAdd(entry(a, i, i), t), at = i * a.cols + i;
    a.mid.re[at] = sum.mid;
    a.low!.re[at] = sum.low;
    a.rad![at] = sum.rad;
  }
  return a;
}

/** A + tI for a real t. */
export function addIdentity(a: BallMatrix, t: Ball | number): BallMatrix {
  if (a.beyond) return carryShift(a, t, addIdentity);
  const low = a.low ? copy(a.low) : zeros(a.rows, a.cols, a.isComplex);
  const rad = a.rad ? duplicate(a.rad) : a.radii();
  return addIdentityInPlace(BallMatrix.fromParts(copy(a.mid), rad, low), asBall(t));
}

/** The matrix of xᵢ + yⱼ. Each of x and y may be a row or a column. */
export function outerSum(x: BallMatrix, y: BallMatrix): BallMatrix {
  const column = x.cols === 1 ? x : transpose(x), row = y.rows === 1 ? y : transpose(y);
  const [down, across] = [indices(column.rows), indices(row.cols)];
  return scoped(() =>
    add(select(column, down, across.map(() => 0)), select(row, down.map(() => 0), across))
  );
}
