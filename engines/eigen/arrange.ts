/**
 * From discs to a spectrum: clusters, real eigenvalues and order. The spectrum of a real pencil is
 * closed under conjugation, so a lone eigenvalue is real if the mirror image of its disc meets no
 * other disc.
 */
import { isBounded, upperModuli } from "../../core/ball/long/mod.ts";
import {
  BallMatrix,
  conjugate,
  fromBlocks,
  magnitude,
  midpoint,
  realPart,
  scaleByPow2,
  select,
  subtract,
  toDouble,
  transpose,
} from "../../core/ball/matrix/mod.ts";
import { indices } from "../../core/linalg/dense/mod.ts";
import { overlaps } from "./overlaps.ts";
import { labelsOf, Partition } from "./partition.ts";
import { meanOf } from "./radius.ts";
import { grown, levelOf } from "./sizes.ts";
import type { Discs, Pencil, Spectrum } from "./spectrum.ts";

type Groups = readonly (readonly number[])[];

/** The sign of the difference of the real parts of two midpoints. */
function compare(values: BallMatrix, i: number, j: number): number {
  const rough = values.mid.re[i] - values.mid.re[j];
  if (Math.abs(rough) > 1e-14 * Math.abs(values.mid.re[i]) + 1e-300) return rough;
  const [x, y] = [i, j].map((k) => midpoint(realPart(select(values, [0], [k]))));
  const gap = subtract(x, y), level = levelOf(gap);
  return Number.isFinite(level) ? scaleByPow2(gap, -level).mid.re[0] : 0;
}

/** One interval that holds all of a real row. It is unknown if any entry is. */
function hull(row: BallMatrix): BallMatrix {
  const center = meanOf(transpose(row));
  const offsets = subtract(row, select(center, [0], new Int32Array(row.cols)));
  const reach = row.long ? upperModuli(offsets) : BallMatrix.exact(magnitude(offsets));
  const all = indices(row.cols);
  const farthest = all.find((j) => !isBounded(select(reach, [0], [j]))) ??
    all.reduce((k, j) => compare(reach, j, k) > 0 ? j : k);
  return grown(center, select(reach, [0], [farthest]));
}

/** Which groups, each known by its one disc, are chained by overlaps. */
function chains(discs: BallMatrix): number[][] {
  const partition = new Partition(discs.cols);
  for (const [i, j] of overlaps(discs, discs)) partition.join(i, j);
  return partition.groups();
}

/** Real intervals, each widened to the hull of its chain, until they are equal or disjoint. */
function separated(intervals: BallMatrix): BallMatrix {
  const found = chains(intervals);
  if (found.length === intervals.cols) return intervals;
  const hulls = found.map((chain) =>
    (chain.length > 1 ? hull : (x: BallMatrix) => x)(select(intervals, [0], chain))
  );
  return select(separated(fromBlocks([hulls])), [0], labelsOf(found));
}

/** For each group, whether its eigenvalues are proved real. */
function realGroups(discs: BallMatrix, groups: Groups, { a, b, hermitian }: Pencil): boolean[] {
  if (hermitian || !discs.isComplex) return groups.map(() => true);
  if (a.isComplex || b?.isComplex) return groups.map(() => false);
  const real = groups.map(({ length }) => length === 1);
  for (const [i, j] of overlaps(conjugate(discs), discs)) if (i !== j) real[i] = false;
  return real;
}

/** Sorts the discs of a pencil into clusters. A real set of values must hold only real ones. */
export function arrange({ values, groups, vectors }: Discs, pencil: Pencil): Spectrum {
  let discs = select(values, [0], groups.map(([first]) => first));
  const real = realGroups(discs, groups, pencil), count = groups.length;
  if (pencil.hermitian) discs = separated(realPart(discs));
  else if (real.every(Boolean)) discs = realPart(discs);
  else {
    const both = fromBlocks([[discs, realPart(discs)]]);
    discs = select(both, [0], real.map((is, k) => is ? count + k : k));
  }

  // Conjugates have real parts that differ by rounding alone: the lower one comes first.
  const { re, im } = discs.mid, radii = toDouble(discs).radii();
  const before = (i: number, j: number): number =>
    im && Math.abs(re[i] - re[j]) <= radii[i] + radii[j] && im[i] - im[j] || compare(discs, i, j);
  const sorted = chains(discs).map((chain) => chain.sort(before)).sort((x, y) =>
    before(x[0], y[0])
  );
  const order = sorted.flat().flatMap((k) => groups[k]), labels = labelsOf(groups);
  let next = 0;
  const clusters = sorted.map((chain) => chain.flatMap((k) => groups[k]).map(() => next++));
  return {
    values: select(discs, [0], order.map((i) => labels[i])),
    clusters,
    real: order.map((i) => real[labels[i]]),
    ordered: Boolean(pencil.hermitian) || (!im && sorted.length === count),
    vectors: order.every((i, k) => i === k)
      ? vectors
      : vectors && select(vectors, indices(vectors.rows), order),
  };
}
