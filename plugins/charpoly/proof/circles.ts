/**
 * Cauchy's estimate for the coefficients of det(zI − D − F) − det(zI − D), with D diagonal and F
 * small (docs/proofs/charpoly.md, "Circles"). Unlike a majorant, it sees the cancellation among
 * eigenvalues of different signs.
 */
import { BallMatrix } from "../../../core/ball/matrix/mod.ts";
import {
  addUp,
  type Ball,
  ball,
  ballAdd,
  ballDiv,
  ballLdexp,
  ballMul,
  ballSqrt,
  ballSub,
  divUp,
  hypotUp,
  mulUp,
  UNIT,
  type Wide,
  wide,
  WIDE_ZERO,
  wideAdd,
  wideMin,
  wideMul,
} from "../../../core/ball/scalar/mod.ts";
import { tabulate } from "../../../core/linalg/dense/mod.ts";
import type { HigherOrders } from "./resolvent.ts";

/** Numbers between this and its reciprocal can be multiplied without overflow or underflow. */
const SAFE_RANGE = 1e100;
/** The step in log radius is this over √(eigenvalues nearby): the bound is flat on that scale. */
const RADIUS_STEP = 2;
/** Added to that count, so that the step stays finite far from all eigenvalues. */
const LEAST_CROWD = 0.25;

/** Row i of D + F. */
export interface Row {
  /** dᵢ is within `offset` of re + i·im. */
  readonly re: number;
  readonly im: number;
  readonly offset: number;
  /** Bounds of |fᵢᵢ| and of the Euclidean norm of the row of F. */
  readonly diagonal: number;
  readonly whole: number;
}

/** A point within `error` of re + i·im. */
interface Node {
  readonly re: number;
  readonly im: number;
  readonly error: number;
}

/** All N-th roots of unity, for the least power of two N that is at least n and 4. */
function rootsOfUnity(n: number): Node[] {
  let cos = ball(0), sin = ball(1), count = 4;
  for (; count < n; count *= 2) {
    cos = ballSqrt(ballLdexp(ballAdd(ball(1), cos), -1));
    sin = ballLdexp(ballDiv(sin, cos), -1);
  }
  const slack = ({ low, rad }: Ball): number => addUp(Math.abs(low), rad);
  let x = ball(1), y = ball(0);
  return Array.from({ length: count }, () => {
    [x, y] = [ballSub(ballMul(x, cos), ballMul(y, sin)), ballAdd(ballMul(x, sin), ballMul(y, cos))];
    return { re: x.mid, im: y.mid, error: addUp(slack(x), slack(y)) };
  });
}

/** The reciprocals of the radii to try, closest where eigenvalues crowd. Any would be sound. */
function reciprocalRadii(rows: readonly Row[]): number[] {
  const n = rows.length, sizes = rows.map((row) => Math.hypot(row.re, row.im) + row.whole);
  const smallest = Math.max(Math.min(...sizes) / n, 1 / SAFE_RANGE), result: number[] = [];
  for (let radius = Math.max(...sizes) * n; radius > smallest && radius < Infinity;) {
    result.push(1 / radius);
    const crowd = sizes.reduce((sum, s) => sum + 4 / (2 + s / radius + radius / s), 0);
    radius /= Math.exp(RADIUS_STEP / Math.sqrt(crowd + LEAST_CROWD));
  }
  return result;
}

/** Encloses z − dᵢ, in a row for each node. */
function gapsOf(nodes: readonly Node[], rows: readonly Row[]): BallMatrix {
  const table = (of: (node: Node, row: Row) => number): Float64Array =>
    tabulate(nodes.length, rows.length, (k, i) => of(nodes[k], rows[i])).re;
  const [re, im] = [table((z, d) => z.re - d.re), table((z, d) => z.im - d.im)];
  const mid = { rows: nodes.length, cols: rows.length, re, im };
  return BallMatrix.fromParts(mid, table((z, d) => addUp(z.error, d.offset)));
}

/** A bound of the difference of the two determinants at the node, given one of its higher orders. */
function differenceAt(node: Node, rows: readonly Row[], rest: number): Wide {
  let folded = wide(1), product = 1, diagonal = 0, linear = 0, higher = 0;
  for (const row of rows) {
    const gap = hypotUp(node.re - row.re, node.im - row.im);
    const distance = Math.max(addUp(addUp(gap, node.error), row.offset), row.whole);
    const share = divUp(row.whole, distance);
    higher = addUp(higher, mulUp(share, addUp(linear, higher)));
    linear = addUp(linear, share);
    diagonal = addUp(diagonal, divUp(row.diagonal, distance));
    product = mulUp(product, distance);
    if (product < SAFE_RANGE && product > 1 / SAFE_RANGE) continue;
    folded = wideMul(folded, wide(product));
    product = 1;
  }
  return wideMul(wideMul(folded, wide(product)), wide(addUp(diagonal, Math.min(higher, rest))));
}

/** The row times t. Its offset also covers the rounding of a subtraction from a node. */
function scaled({ re, im, offset, diagonal, whole }: Row, t: number): Row {
  const rounding = mulUp(4 * UNIT, addUp(1, mulUp(t, hypotUp(re, im))));
  return {
    re: t * re,
    im: t * im,
    offset: addUp(mulUp(t, offset), rounding),
    diagonal: mulUp(t, diagonal),
    whole: mulUp(t, whole),
  };
}

/** Lowers the given bounds of the coefficients' changes, highest power first, where it can. */
export function tightenOnCircles(
  bounds: readonly Wide[],
  rows: readonly Row[],
  higher?: HigherOrders,
): Wide[] {
  const nodes = rootsOfUnity(rows.length), result = [...bounds];
  for (const t of reciprocalRadii(rows)) {
    const shrunk = rows.map((row) => scaled(row, t)), radius = wide(divUp(1, t));
    const rests = higher?.(gapsOf(nodes, shrunk), t);
    const sum = nodes.map((node, k) => differenceAt(node, shrunk, rests?.[k] ?? Infinity)).reduce(
      (s, term) => wideAdd(s, term),
      WIDE_ZERO,
    );
    let bound = wideMul(sum, wide(1 / nodes.length));
    for (let k = 1; k < result.length; k++) {
      bound = wideMul(bound, radius);
      result[k] = wideMin(result[k], bound);
    }
  }
  return result;
}
