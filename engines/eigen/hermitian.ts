/** What holds for Hermitian matrices alone. */
import { exactRatios, isExact, type Ratios } from "../../core/ball/long/mod.ts";
import { BallMatrix, intersect, isSelfAdjointSet, widen } from "../../core/ball/matrix/mod.ts";
import { norm2Up } from "../../core/ball/verify/mod.ts";
import { once } from "../../core/kernel/mod.ts";
import { maxRadius } from "../../core/plugin/mod.ts";

/** True proves that x is a single matrix, and Hermitian. */
export function isHermitianPoint(x: BallMatrix): boolean {
  if (!isExact(x) || !isSelfAdjointSet(x)) return false;
  if (x.isPoint()) return true;
  const ratios = exactRatios(x), n = x.rows;
  const mirrors = (plane: Ratios["re"], sign: bigint): boolean =>
    plane.every(([p, q], at) => {
      const [r, s] = plane[at % n * n + Math.floor(at / n)];
      return p * s === sign * r * q;
    });
  return ratios !== null && mirrors(ratios.re, 1n) && mirrors(ratios.im ?? [], -1n);
}

/**
 * Weyl's inequality: ordered eigenvalues of a Hermitian matrix, and singular values, move by at
 * most the 2-norm of a perturbation. Returns the map that cuts down a row of those for the members
 * of A, given how to enclose them for a single matrix.
 */
export function weylBound(
  a: BallMatrix,
  enclose: (center: BallMatrix) => BallMatrix | undefined,
): (values: BallMatrix) => BallMatrix {
  if (isExact(a) || !a.rad) return (values) => values;
  const radii = BallMatrix.exact({ rows: a.rows, cols: a.cols, re: a.rad, im: null });
  const largest = maxRadius(a), reach = once(() => norm2Up(radii));
  const center = once(() => enclose(BallMatrix.fromParts(a.mid, null, a.low)));
  return (values) => {
    const width = maxRadius(values), known = width > largest && width > reach() && center();
    return known ? intersect(values, widen(known, reach())) : values;
  };
}
