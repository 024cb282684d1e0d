/**
 * Promising choices of n latent roots for a solvent. The solvent is isolated if it shares no root
 * with the other n, and well conditioned if the latent vectors chosen are far from dependent.
 */
import {
  adjoint,
  type Complex,
  indices,
  type Matrix,
  modulusAt,
  multiply,
  normFrobenius,
  pick,
  scale,
  submatrix,
  subtract,
} from "../../../core/linalg/dense/mod.ts";
import { eigenFromSchur } from "../../../core/linalg/schur/mod.ts";
import { nearest } from "../../../engines/equations/mod.ts";
import { type Companion, leastHalf, modulus } from "./companion.ts";

/** How many weightings of the latent vectors are tried for each grouping of the roots. */
const TRIALS = 3;
/** How many groupings are tried. */
const GROUPINGS = 2;
/** Roots of a scaled equation that are closer than this are copies of one, whatever the others do. */
const COINCIDENT = 1e-8;

/** A link between two roots. */
interface Link {
  readonly ends: readonly [number, number];
  readonly length: number;
}

/** The shortest links that connect the roots (Prim), with conjugates at distance 0 if `paired`. */
function spanningLinks(roots: readonly Complex[], finite: number[], paired: boolean): Link[] {
  const fold = paired ? Math.abs : Number, links: Link[] = [];
  const link = (i: number, j: number): Link => {
    const p = roots[i], q = roots[j], apart = Math.hypot(p.re - q.re, fold(p.im) - fold(q.im));
    return { ends: [i, j], length: apart / Math.max(1, modulus(p), modulus(q)) };
  };
  let open = finite.slice(1).map((j) => link(finite[0], j));
  while (open.length > 0) {
    const { item: shortest } = nearest(open, ({ length }) => length);
    links.push(shortest);
    open = open.filter((old) => old !== shortest).map((old) => {
      const fresh = link(shortest.ends[1], old.ends[1]);
      return fresh.length < old.length ? fresh : old;
    });
  }
  return links;
}

/**
 * Groupings of the finite roots into those that may be copies of one. Rounding scatters a root of
 * multiplicity k by the k-th root of its error, so no fixed radius would do: the links are cut
 * where their lengths jump by the largest factors.
 */
function* groupings({ roots }: Companion, paired: boolean): Iterable<number[][]> {
  const finite = indices(roots.length).filter((i) => roots[i].re < Infinity);
  const links = spanningLinks(roots, finite, paired);
  const lengths = Float64Array.of(0, ...links.map(({ length }) => length)).sort()
    .map((length) => Math.max(length, COINCIDENT));
  const jump = (k: number): number => lengths[k + 1] / lengths[k];
  const cuts = links.length > 0 ? indices(links.length).sort((k, l) => jump(l) - jump(k)) : [0];
  for (const cut of cuts.slice(0, GROUPINGS)) {
    const groupOf = new Map(finite.map((i) => [i, [i]]));
    // Each link starts at a root that an earlier one has reached, and ends at a new one.
    for (const { ends: [i, j] } of links.filter(({ length }) => length <= lengths[cut])) {
      groupOf.get(i)!.push(j);
      groupOf.set(j, groupOf.get(i)!);
    }
    yield [...new Set(groupOf.values())];
  }
}

/** An irregular positive weight for root i, which differs from trial to trial; 1 in the first. */
function weightOf(i: number, trial: number): number {
  return trial === 0 ? 1 : Math.sin(trial * (i + 1) * (i + 2)) ** 2 + 1 / (i + 2);
}

/** Up to n roots, by pivoted Gram-Schmidt on whole groups of latent vectors. */
function independentRoots(latent: Matrix, groups: readonly number[][], trial: number): number[] {
  const n = latent.rows, rows = indices(n), chosen: number[] = [];
  const column = (i: number): Matrix => pick(latent, rows, [i]);
  const length = (i: number): number =>
    rows.reduce((sum, row) => sum + modulusAt(latent, row * 2 * n + i) ** 2, 0);
  while (chosen.length < n) {
    const room = n - chosen.length;
    groups = groups.filter((group) => group.length <= room && !chosen.includes(group[0]));
    if (groups.length === 0) break;
    // An odd place can be filled only by a group of odd size: keep one for it.
    const odd = groups.filter((group) => group.length % 2 === 1);
    const allowed = odd.length === 1 && room % 2 === 0 && groups.length > 1
      ? groups.filter((group) => group !== odd[0])
      : groups;
    const { item } = nearest(allowed, ([i]) => -weightOf(i, trial) * length(i));
    for (const i of item) {
      const size = normFrobenius(column(i)), unit = scale(column(i), size > 0 ? 1 / size : 0);
      latent = subtract(latent, multiply(unit, multiply(adjoint(unit), latent)));
      chosen.push(i);
    }
  }
  return chosen;
}

/**
 * Halves of the spectrum: the smallest roots, the largest, the rightmost and leftmost, which for
 * B = 0 give the square roots, and the uppermost, which suit a lightly damped structure.
 */
const HALVES: readonly ((root: Complex) => number)[] = [
  modulus,
  (root): number => -modulus(root),
  ({ re }): number => -re,
  ({ re }): number => re,
  ({ im }): number => -im,
];

/** The halves of the spectrum, then choices by their vectors. Some may be short, or repeated. */
export function* rootChoices(companion: Companion): Iterable<number[]> {
  for (const key of HALVES) yield leastHalf(companion, key);
  const cols = companion.roots.length, block = { row: 0, col: 0, rows: cols / 2, cols };
  const latent = submatrix(eigenFromSchur(companion.form).vectors, block);
  for (const paired of [true, false]) {
    for (const groups of groupings(companion, paired)) {
      for (let trial = 0; trial < TRIALS; trial++) yield independentRoots(latent, groups, trial);
    }
  }
}
