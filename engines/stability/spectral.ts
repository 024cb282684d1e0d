/** The spectral abscissa or radius, from discs that each hold an eigenvalue and together hold all. */
import { entryExponents, radiiOf } from "../../core/ball/long/mod.ts";
import {
  add,
  addIdentity,
  BallMatrix,
  entry,
  hadamard,
  imagPart,
  midpoint,
  realPart,
  scaleByDiagonals,
  select,
} from "../../core/ball/matrix/mod.ts";
import { lowerOf, upperOf } from "../../core/ball/scalar/mod.ts";
import { indices } from "../../core/linalg/dense/mod.ts";
import { failed, type Goal, type Proof, verified } from "../../core/plugin/mod.ts";
import { grown, proveFromSpectrum, squareRoots } from "../eigen/mod.ts";
import { maximumOf, signOf } from "./ends.ts";
import type { Side } from "./inertia.ts";

/** The modulus of each center, with the radius of its disc. */
function moduli(discs: BallMatrix): BallMatrix {
  const centers = midpoint(discs);
  const levels = entryExponents(centers).map((e) => Number.isFinite(e) ? e : 0);
  const near = scaleByDiagonals(centers, [0], levels.map((e) => 0 - e));
  const [x, y] = [realPart(near), imagPart(near)];
  const roots = scaleByDiagonals(squareRoots(add(hadamard(x, x), hadamard(y, y))), [0], levels);
  const radii = { rows: 1, cols: discs.cols, re: discs.radii(), im: null };
  return grown(roots, discs.long ? radiiOf(discs) : BallMatrix.exact(radii));
}

function largestEntry(row: BallMatrix): BallMatrix {
  const balls = indices(row.cols).map((k) => entry(row, 0, k));
  const least = balls.reduce((most, x) => Math.max(most, lowerOf(x)), -Infinity);
  return indices(row.cols).filter((k) => !(upperOf(balls[k]) < least))
    .map((k) => select(row, [0], [k])).reduce(maximumOf);
}

/** The side of the edge on which the whole enclosure lies, if it does. */
export function sideOfValue(value: BallMatrix, discrete: boolean): Side | null {
  const sign = signOf(discrete ? addIdentity(value, -1) : value);
  return sign < 0 ? "stable" : sign > 0 ? "unstable" : null;
}

/** Refines the spectrum until the value is off the edge and meets the goal. A failure may have a value too. */
export function fromSpectrum(
  a: BallMatrix,
  discrete: boolean,
  goal: Goal,
): Proof & { readonly value?: BallMatrix } {
  return proveFromSpectrum({ a }, goal, {
    conclude({ values }) {
      const value = discrete
        ? maximumOf(largestEntry(moduli(values)), BallMatrix.zeros(1, 1))
        : largestEntry(realPart(values));
      const side = sideOfValue(value, discrete);
      return side ? verified(value, ["exists", side]) : { ...failed("undecided"), value };
    },
  });
}
