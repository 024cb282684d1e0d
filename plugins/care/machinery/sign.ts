/**
 * The stabilizing solution from a long enclosure of the sign S of the Hamiltonian. The range of
 * S − I = [U; V] is the stable subspace, so V = XU (docs/proofs/equations.md, "Long formulas").
 */
import { lengthen } from "../../../core/ball/long/mod.ts";
import {
  addIdentity,
  adjoint,
  BallMatrix,
  diagonalOf,
  fromBlocks,
  gather,
  magnitude,
  negate,
  submatrix,
} from "../../../core/ball/matrix/mod.ts";
import { multiply } from "../../../core/ball/product/mod.ts";
import { solve } from "../../../core/ball/verify/mod.ts";
import { tabulate } from "../../../core/linalg/dense/mod.ts";
import type { Enclosure, Goal } from "../../../core/plugin/mod.ts";
import { type LongEffort, longIteration } from "../../../engines/equations/mod.ts";
import { encloseSign } from "../../../engines/functions/mod.ts";
import type { CareInput } from "../input.ts";
import { gainOf } from "./prepare.ts";

/** Encloses X, and proves that [I; X] spans the invariant subspace of all stable eigenvalues of H. */
export function stableGraph(h: BallMatrix, effort: LongEffort): BallMatrix | null {
  const { precision } = effort, n = h.rows / 2, sign = encloseSign(h, effort);
  if (!sign) return null;
  const diagonal = gather(diagonalOf(sign), { rows: 1, cols: 2 * n }, (_, j) => j);
  const trace = multiply(diagonal, BallMatrix.exact(tabulate(2 * n, 1, () => 1)), precision);
  if (!(magnitude(trace).re[0] < 2)) return null;
  const span = addIdentity(sign, -1);
  const [top, bottom] = [0, n].map((row) => submatrix(span, { row, col: 0, rows: n, cols: 2 * n }));
  const [gram, mixed] = [top, bottom].map((half) => multiply(top, adjoint(half), precision));
  const x = solve(gram, mixed, precision);
  return x && adjoint(x);
}

/** Encloses the stabilizing solution of a small equation whose entries span a wide range. */
export function bySign(input: CareInput, goal: Goal): Enclosure | null {
  const coefficients = [input.a, input.g, input.q];
  const enclose = (effort: LongEffort): BallMatrix | null => {
    const [a, g, q] = coefficients.map((x) => lengthen(x, effort.precision));
    return stableGraph(fromBlocks([[a, negate(g)], [negate(q), negate(adjoint(a))]]), effort);
  };
  const quest = { ...goal, coefficients, extrasOf: gainOf(input) };
  return longIteration({ order: 2 * input.a.rows, enclose }, "stabilizing", quest);
}
