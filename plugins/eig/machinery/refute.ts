import {
  BallMatrix,
  diagonalMatrix,
  gather,
  meets,
  subtract,
} from "../../../core/ball/matrix/mod.ts";
import { multiply } from "../../../core/ball/product/mod.ts";
import { solve } from "../../../core/ball/verify/mod.ts";
import type { Enclosure } from "../../../core/plugin/mod.ts";
import type { Pencil } from "../../../engines/eigen/mod.ts";

/** (BV)⁻¹AV must be able to be block diagonal, with each lone eigenvalue in its place. */
export function refute(
  { a, b }: Pencil,
  { value, extras, clusters }: Enclosure,
): string | undefined {
  const v = extras?.vectors, n = a.rows;
  const t = v && clusters && solve(b ? multiply(b, v) : v, multiply(a, v));
  if (!t) return;
  const isFree = (i: number, j: number): boolean =>
    clusters[i] === clusters[j] &&
    clusters.indexOf(clusters[i]) !== clusters.lastIndexOf(clusters[i]);
  const rest = gather(
    subtract(t, diagonalMatrix(value)),
    t,
    (i, j) => isFree(i, j) ? -1 : i * n + j,
  );
  if (!meets(rest, BallMatrix.zeros(n, n))) return "the vectors miss AV = BVΛ";
}
