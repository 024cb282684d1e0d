/**
 * The inverse by Gauss-Jordan elimination with partial pivoting, halved recursively (Quintana, Quintana,
 * Sun and van de Geijn 2001). It needs no triangular solve, so it runs at the speed of a product.
 */
import {
  allocate,
  allocateUnfilled,
  allRows,
  copyBlock,
  gemm,
  runPass,
  scoped,
  UPDATE,
  wouldMoveIn,
  WRITE,
} from "../../kernel/mod.ts";
import { allFinite, copy, type Matrix } from "../dense/matrix.ts";
import type { Span } from "../dense/panel.ts";
import { indices, pick } from "../dense/permute.ts";
import { logAbsDeterminant, lu, luInverse } from "./lu.ts";

/** The columns of the pass `eliminatePanel`. */
const PANEL = 8;
/** Below this order the factors of `lu` cost no more, and leave the smaller residual. */
const LEAST_ORDER = 100;

/** An approximate inverse, and log |det A|. */
export interface Inversion {
  readonly inverse: Matrix;
  readonly logDeterminant: number;
}

/** Applies the steps that the columns `done` hold to the columns `other`. */
function transform({ rows: n, re: data }: Matrix, done: Span, other: Span): void {
  const k = done[1] - done[0], cols = other[1] - other[0];
  scoped(() => {
    const b = { data: allocateUnfilled(k * cols), offset: 0, stride: cols };
    copyBlock(b, { data, offset: done[0] * n + other[0], stride: n }, k, cols);
    for (let i = done[0]; i < done[1]; i++) data.fill(0, i * n + other[0], i * n + other[1]);
    const [a, c] = [done, other].map(([offset]) => ({ data, offset, stride: n }));
    gemm({ m: n, n: cols, k, a, b, c, accumulate: true });
  });
}

/** Overwrites x. Null at a pivot that is zero. */
function gaussJordan(x: Matrix): Inversion | null {
  const n = x.rows, exchanges = allocate(n), pivots = allocate(n);
  const slots = [
    allRows(x.re, UPDATE),
    allRows(allocateUnfilled(PANEL * n), WRITE),
    allRows(exchanges, UPDATE),
    allRows(pivots, UPDATE),
  ];
  const eliminate = (from: number, to: number): boolean => {
    if (to - from <= PANEL) {
      return !runPass("eliminatePanel", { rows: 1, cols: 1, slots, scalars: [n, from, to - from] });
    }
    const middle = from + PANEL * Math.ceil((to - from) / (2 * PANEL));
    if (!eliminate(from, middle)) return false;
    transform(x, [from, middle], [middle, to]);
    if (!eliminate(middle, to)) return false;
    transform(x, [middle, to], [from, middle]);
    return true;
  };
  if (!eliminate(0, n)) return null;
  const order = indices(n);
  for (let k = n - 1; k >= 0; k--) {
    [order[k], order[exchanges[k]]] = [order[exchanges[k]], order[k]];
  }
  const logDeterminant = pivots.reduce((sum, pivot) => sum + Math.log(Math.abs(pivot)), 0);
  return { inverse: pick(x, indices(n), order), logDeterminant };
}

/**
 * A⁻¹ in the fastest way, for iterations and preconditioners; null if a pivot is zero or the result is
 * not finite. If A is ill-conditioned, its residuals may exceed those of `inverse`.
 */
export function quickInverse(a: Matrix): Inversion | null {
  const found = scoped((): Inversion | null => {
    const x = a.im || a.rows !== a.cols || a.rows < LEAST_ORDER ? null : copy(a);
    // Outside the arena, each panel would copy the whole matrix.
    if (x && !wouldMoveIn(x.re)) return gaussJordan(x);
    const factors = lu(a);
    return factors && { inverse: luInverse(factors), logDeterminant: logAbsDeterminant(factors) };
  });
  return found && allFinite(found.inverse) ? found : null;
}
