/**
 * The polar factor X(XᴴX)^(−1/2). With Δ = XᴴX − I and ‖Δ‖₂ ≤ δ < 1, the matrix X − XΔ/2 has the
 * same polar factor, and is within δ² of it (Newton and Schulz). Δ is block diagonal here, so each
 * group of columns has its own δ.
 */
import { bitsOf, lengthen } from "../../core/ball/long/mod.ts";
import {
  addIdentity,
  adjoint,
  aroundZero,
  BallMatrix,
  conjugate,
  diagonalMatrix,
  DiscSum,
  filled,
  fromBlocks,
  magnitude,
  productUp,
  realPart,
  scaleByPow2,
  select,
  subtract,
  transpose,
} from "../../core/ball/matrix/mod.ts";
import { multiply, type ProductOptions } from "../../core/ball/product/mod.ts";
import { ldexp, mulUp } from "../../core/ball/scalar/mod.ts";
import { Carried, scoped } from "../../core/kernel/mod.ts";
import { indices, type Shape } from "../../core/linalg/dense/mod.ts";
import { diagonalBlocks, labelsOf } from "./partition.ts";
import { grown, levelOf, noiseOf } from "./sizes.ts";

/** Each step doubles the bits, so that these suffice for any precision. */
const STEPS = 24;

type Groups = readonly (readonly number[])[];

/** All that is known of unit vectors. */
export function anyUnitVectors(shape: Shape, complex: boolean): BallMatrix {
  return aroundZero(filled(shape, 1), complex);
}

/** The diagonal blocks of XᴴX. If all have order 1, they take no matrix product. */
function blockGram(x: BallMatrix, groups: Groups, options: ProductOptions): BallMatrix {
  const { rows, cols } = x;
  if (x.long || groups.length < cols) {
    const gram = multiply(adjoint(x), x, { ...options, hermitian: true });
    return diagonalBlocks(gram, labelsOf(groups));
  }
  const columns = transpose(x), conjugates = conjugate(columns);
  const sum = new DiscSum(1, cols, x.isComplex);
  for (let j = 0; j < cols; j++) {
    for (let at = j * rows; at < (j + 1) * rows; at++) sum.add(conjugates, at, columns, at);
    sum.store(j);
  }
  return diagonalMatrix(realPart(sum.result()));
}

/** For each column, the 1-norm of its block, which bounds the 2-norm of a Hermitian member. */
function blockNorms(defect: BallMatrix, groups: Groups): Float64Array {
  const sums = productUp(filled({ rows: 1, cols: defect.rows }, 1), magnitude(defect)).re;
  const norms = groups.map((group) => Math.max(...group.map((j) => sums[j])));
  return Float64Array.from(labelsOf(groups), (label) => norms[label]);
}

/**
 * Holds, for each member of X whose columns in different groups are orthogonal, an orthonormal basis
 * of each group's span, if that has full dimension. It is the polar factor. A group that is not
 * nearly orthonormal already gets `anyUnitVectors`, and then `isSharp` is false.
 */
export function orthonormalize(
  x: BallMatrix,
  groups: Groups,
  options: ProductOptions,
): { columns: BallMatrix; isSharp: boolean } {
  const current = new Carried(() => lengthen(x, options));
  for (let k = 1;; k++) {
    const y = current.value, small = y.long ? options : { ...options, slices: 1 };
    const defect = scoped(() => addIdentity(blockGram(y, groups, options), -1));
    const level = levelOf(defect);
    if (level === -Infinity) return { columns: y, isSharp: true };
    const unit = level || 0, norms = blockNorms(scaleByPow2(defect, -unit), groups);
    const isNear = Array.from(norms, (norm) => ldexp(norm, unit) < 1),
      isSharp = isNear.every(Boolean);
    const next = current.update(() => subtract(y, multiply(y, scaleByPow2(defect, -1), small)));
    if (isSharp && level > noiseOf(defect) + 2 && 2 * level > -bitsOf(options) && k < STEPS) {
      continue;
    }
    const squares = { rows: 1, cols: x.cols, re: norms.map((norm) => mulUp(norm, norm)), im: null };
    const rest = BallMatrix.exact(productUp(filled({ rows: x.rows, cols: 1 }, 1), squares));
    const columns = grown(next, scaleByPow2(lengthen(rest, options), 2 * unit));
    if (isSharp) return { columns, isSharp };
    const both = fromBlocks([[columns, anyUnitVectors(x, x.isComplex)]]);
    return {
      columns: select(both, indices(x.rows), isNear.map((is, j) => is ? j : x.cols + j)),
      isSharp,
    };
  }
}
