/**
 * The singular values of a tall A are the square roots of the eigenvalues of AᴴA. That matrix is
 * enclosed anew at each precision, so squaring costs bits but no digits. See docs/proofs/eigen.md.
 */
import { deferred, inTwoDoubles, shorten } from "../../core/ball/long/mod.ts";
import { adjoint, type BallMatrix, scaleByPow2, select } from "../../core/ball/matrix/mod.ts";
import { multiply, type Precision } from "../../core/ball/product/mod.ts";
import { scoped } from "../../core/kernel/mod.ts";
import { indices } from "../../core/linalg/dense/mod.ts";
import { defineMethod, type Goal, type Proof, verified } from "../../core/plugin/mod.ts";
import {
  atPrecision,
  excludesZero,
  labelsOf,
  leastEntry,
  levelOf,
  orthonormalize,
  proveFromSpectrum,
  squareRoots,
  weylBound,
} from "../../engines/eigen/mod.ts";
import { leftVectors } from "./machinery/left.ts";
import problem, { type SvdInput } from "./problem.ts";

/** The slices of AᴴA in doubles. Left vectors lose what a small singular value divides out. */
const GRAM_SLICES = { values: 3, vectors: 4 };

function completionNote(name: string, rank: number): string {
  return `From column ${rank + 1} on, the singular values may be zero, and ${name} is only ` +
    "completed to an orthonormal set: these are singular vectors if the values are zero.";
}

function run(input: SvdInput, goal: Goal): Proof {
  const isWide = input.a.rows < input.a.cols, a = inTwoDoubles(isWide ? adjoint(input.a) : input.a);
  const n = a.cols, level = Math.max(-1074, levelOf(shorten(a))), reversed = indices(n).reverse();
  const scaled = (precision: Precision): BallMatrix =>
    scaleByPow2(atPrecision(a, precision), -level);
  const gram = (precision: Precision): BallMatrix =>
    scoped(() => {
      const x = scaled(precision);
      return multiply(adjoint(x), x, { ...precision, hermitian: true });
    });
  const narrow = weylBound(a, (center) => {
    const found = run({ a: center, vectors: false }, goal);
    return found.status === "verified" ? found.value : undefined;
  });
  const pencil = {
    a: deferred(
      gram({ slices: input.vectors ? GRAM_SLICES.vectors : GRAM_SLICES.values }),
      [a],
      gram,
    ),
    factor: deferred(scaled({}), [a], scaled),
    hermitian: true,
  };
  return proveFromSpectrum(pencil, goal, {
    vectors: input.vectors,
    floor: leastEntry(a),
    conclude(spectrum, options) {
      const values = squareRoots(select(spectrum.values, [0], reversed));
      const clusters = spectrum.clusters.map((run) => run.map((k) => n - 1 - k).reverse())
        .reverse();
      const value = narrow(scaleByPow2(values, level));
      const isPositive = (x: BallMatrix, k: number): boolean => excludesZero(select(x, [0], [k]));
      const claims = [
        "exists",
        "real",
        "ordered",
        ...isPositive(value, n - 1) ? ["full-rank"] : [],
      ];
      const details = { clusters: Array.from(labelsOf(clusters), (label) => label + 1) };
      if (!spectrum.vectors) return verified(value, claims, details);
      const right = select(spectrum.vectors, indices(n), reversed);
      const v = spectrum.orthonormal ? right : orthonormalize(right, clusters, options).columns;
      // A value that Weyl's bound alone proves positive needs a true vector as well.
      const last = clusters.at(-1)!, isRegular = isPositive(spectrum.values, 0);
      const isLifted = !isRegular && last.some((k) => isPositive(value, k));
      const rank = isRegular || isLifted ? n : last[0];
      const sizes = isLifted ? scaleByPow2(value, -level) : values;
      const u = leftVectors(scaled(options), { v, values: sizes, clusters, rank }, options);
      return verified(value, claims, {
        ...details,
        extras: isWide ? { u: v, v: u } : { u, v },
        notes: rank < n ? [completionNote(isWide ? "v" : "u", rank)] : [],
      });
    },
  });
}

export default defineMethod({
  problem,
  name: "auto",
  kind: "enclosure",
  summary: "the proved eigenvalues of AᴴA, which is enclosed at whatever precision they need",
  run: (input, _, goal) => run(input, goal),
});
