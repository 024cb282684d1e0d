/** Bounds of a sum of terms UΔV that let them cancel (docs/proofs/uncertain.md, "Large orders"). */
import {
  BallMatrix,
  fromBlocks,
  magnitude,
  productUp,
  roughNorm2Up,
  submatrix,
  subtract,
} from "../../../core/ball/matrix/mod.ts";
import { multiply } from "../../../core/ball/product/mod.ts";
import { divUp, mulUp } from "../../../core/ball/scalar/mod.ts";
import { fromRows, transpose } from "../../../core/linalg/dense/mod.ts";
import { compression, rowWeights, type Sandwich } from "./sandwich.ts";
import { gainUp } from "./size.ts";
import { reshaped, reshapedBall } from "./stack.ts";

/** One term with both factors written out, and its sign in the first. */
export type Factors = readonly [BallMatrix, BallMatrix];

/** Terms that are smaller than this beside the largest are bounded together. */
const MINOR = 1e-3;

/** The product of the factors that are there. */
export function chain(...factors: (BallMatrix | undefined)[]): BallMatrix {
  return factors.filter((x) => x !== undefined).reduce((x, y) => multiply(x, y, { slices: 1 }));
}

/** A term UΔV by its bounds: |U|, |V|, and of ‖U‖₂‖V‖₂ when that is asked for. */
export interface Majorant {
  readonly moduli: Sandwich;
  gain(): number;
}

function majorantOf(factors: Factors): Majorant {
  return {
    moduli: [magnitude(factors[0]), magnitude(factors[1])],
    gain: () => mulUp(gainUp(factors[0]), gainUp(factors[1])),
  };
}

/** One bound of all the terms in the rows of U and V: Σ |uₛ|⊗|vₛ| ≤ (Σ |uₛ|/wₛ)⊗(Σ wₛ|vₛ|). */
function lumped(u: BallMatrix, v: BallMatrix, shape: Factors): Majorant {
  const weights = rowWeights(u.mid), inverses = weights.map((w) => divUp(1, w));
  const [x, y] = [
    productUp(fromRows([inverses]), magnitude(u)),
    productUp(fromRows([weights]), magnitude(v)),
  ]
    .map((sum, side) => reshaped(sum, shape[side].rows));
  return {
    moduli: [x, y],
    gain: () => mulUp(roughNorm2Up(BallMatrix.exact(x)), roughNorm2Up(BallMatrix.exact(y))),
  };
}

/**
 * Few terms whose bounds add up to one of Σ UΔV. With the factors as rows of U and V, for any C and
 * V′, UᵀV = (CᵀU)ᵀV′ + Uᵀ(V − CV′). If the sum `cancels`, all its terms are minor.
 */
export function majorants(terms: readonly Factors[], cancels: boolean): Majorant[] {
  const [u, v] = [0, 1].map((side) =>
    fromBlocks(terms.map((term) => [reshapedBall(term[side], 1)]))
  );
  const found = compression(u.mid, v.mid), [shape] = terms;
  if (!found) return [lumped(u, v, shape)];
  const [mixing, rights] = [found.mixing, found.rights].map(BallMatrix.exact);
  const lefts = chain(BallMatrix.exact(transpose(found.mixing)), u);
  const part = (row: number, rows: number): BallMatrix[] =>
    [lefts, rights].map((x) => submatrix(x, { row, col: 0, rows, cols: x.cols }));
  const { sizes } = found, major = cancels ? [] : sizes.filter((size) => size > MINOR * sizes[0]);
  const all = major.map((_, k) => {
    const [x, y] = part(k, 1).map((row, side) => reshapedBall(row, shape[side].rows));
    return majorantOf([x, y]);
  });
  if (major.length < sizes.length) {
    const [x, y] = part(major.length, sizes.length - major.length);
    all.push(lumped(x, y, shape));
  }
  return [...all, lumped(u, subtract(v, chain(mixing, rights)), shape)];
}
