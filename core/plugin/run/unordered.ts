/** Compares outputs whose members come in any order (docs/proofs/check.md, "Sets"). */
import type { BallMatrix } from "../../ball/matrix/ball_matrix.ts";
import { meets } from "../../ball/matrix/sets.ts";
import { select, transpose } from "../../ball/matrix/shape.ts";
import { type Bounds, errorBounds } from "../../ball/verify/error_bounds.ts";
import { shapeOf } from "../../linalg/dense/matrix.ts";
import { indices } from "../../linalg/dense/permute.ts";
import type { OutputForm } from "../define/outputs.ts";
import { bottleneckMatching } from "./matching.ts";

/** The members of a set, one a row. Applied twice, it gives back the set. */
function members(x: BallMatrix, form: OutputForm): BallMatrix {
  return form === "multiset" ? transpose(x) : x;
}

/** One bound of the distance, in the maximum norm, from each row of a to each row of b. */
function distances(a: BallMatrix, b: BallMatrix, side: keyof Bounds): Float64Array[] {
  return Array.from({ length: a.rows }, (_, i) => {
    const repeated = select(a, new Array(b.rows).fill(i), indices(a.cols));
    const { re } = errorBounds(repeated, b).entries[side], largest = new Float64Array(b.rows);
    re.forEach((gap, at) => {
      const row = Math.floor(at / b.cols);
      largest[row] = Math.max(largest[row], gap);
    });
    return largest;
  });
}

/** `truth` in the order that suits `answer` best. A matrix, or another shape, stays as it is. */
export function inOrderOf(answer: BallMatrix, truth: BallMatrix, form: OutputForm): BallMatrix {
  if (form === "matrix" || shapeOf(answer) !== shapeOf(truth)) return truth;
  const rows = members(truth, form);
  const { columnOf } = bottleneckMatching(distances(members(answer, form), rows, "upper"));
  return members(select(rows, columnOf, indices(rows.cols)), form);
}

/** A lower bound of max |a − b| that holds in every order. The two sets have the same shape. */
export function leastDistance(a: BallMatrix, b: BallMatrix, form: OutputForm): number {
  return bottleneckMatching(distances(members(a, form), members(b, form), "lower")).cost;
}

/** False proves that the two do not enclose the same value. Both list all its members. */
export function mayBeEqual(a: BallMatrix, b: BallMatrix, form: OutputForm): boolean {
  if (shapeOf(a) !== shapeOf(b)) return false;
  return form === "matrix" ? meets(a, b) : leastDistance(a, b, form) === 0;
}

/**
 * False proves that some member in a row of `found` is neither in a row of `others` that it has to
 * itself, nor in one of `undecided`.
 */
export function mayBeAmong(found: BallMatrix, others: BallMatrix, undecided?: BallMatrix): boolean {
  if (found.rows === 0) return true;
  const gapsTo = (x?: BallMatrix): Float64Array[] =>
    x?.rows && x.cols === found.cols ? distances(found, x, "lower") : [];
  const open = gapsTo(undecided), gaps = gapsTo(others);
  const rest = Array.from(indices(found.rows)).filter((i) => !open[i]?.includes(0));
  if (rest.length === 0) return true;
  if (gaps.length === 0 || rest.length > others.rows) return false;
  return bottleneckMatching(rest.map((i) => gaps[i])).cost === 0;
}
