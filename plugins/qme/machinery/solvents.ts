/** Floating-point solvents from deflating subspaces of the companion pencil. */
import { addIdentity, indices, type Matrix, maxAbs } from "../../../core/linalg/dense/mod.ts";
import { graphOfBasis } from "../../../core/linalg/factor/mod.ts";
import { nearest, realFirst } from "../../../engines/equations/mod.ts";
import type { QmeInput } from "../input.ts";
import { basisOf, type Companion, companionOf, modulus } from "./companion.ts";
import { rootChoices } from "./root_choices.ts";

/** A real solvent is preferred to a complex one whose estimated condition is this much better. */
const REAL_BONUS = 1e6;
/** Each candidate may cost a failed proof, and those after the best few fail as these did. */
const MOST_CANDIDATES = 6;
/** Two roots this close may be computed wrongly altogether: as an imaginary pair for a real one. */
const NEARLY_DOUBLE = 1e-5;
/**
 * Newton's method never leaves the line halfway between two roots. So a start that splits such a
 * pair is moved by this multiple of their distance, in a direction that no symmetry singles out.
 */
const NUDGE = { re: 0.8, im: 0.3 };

/** A solvent, and an estimate of its condition number. */
interface Candidate {
  readonly x: Matrix;
  readonly condition: number;
}

/** The least distance from a chosen root to another one. */
function separation({ roots }: Companion, chosen: readonly number[]): number {
  const others = indices(roots.length).filter((j) => !chosen.includes(j)).map((j) => roots[j]);
  const distanceFrom = (i: number): number =>
    nearest(others, ({ re, im }) => Math.hypot(re - roots[i].re, im - roots[i].im)).distance;
  return nearest(chosen, distanceFrom).distance;
}

/** Nearly dependent vectors make X larger than its roots, and each side of the derivative with it. */
function candidatesOf(companion: Companion, chosen: readonly number[]): Candidate[] {
  const size = Math.max(1, ...chosen.map((i) => modulus(companion.roots[i])));
  const basis = size < Infinity && basisOf(companion, chosen), x = basis && graphOfBasis(basis);
  if (!x) return [];
  const growth = Math.max(1, maxAbs(x) / size), gap = Math.min(1, separation(companion, chosen));
  const condition = growth * growth * size / gap;
  const off = (x: Matrix): Matrix => addIdentity(x, { re: NUDGE.re * gap, im: NUDGE.im * gap });
  return realFirst(x).map((x) => ({ x: x.im && gap < NEARLY_DOUBLE ? off(x) : x, condition }));
}

/** Some solvents, the most promising first. */
export function latentSolvents(input: QmeInput): Matrix[] {
  const companion = companionOf(input), found = new Map<string, Candidate[]>();
  if (!companion) return [];
  for (const chosen of rootChoices(companion)) {
    const key = chosen.toSorted((i, j) => i - j).join();
    if (chosen.length < input.a.rows || found.has(key)) continue;
    found.set(key, candidatesOf(companion, chosen));
  }
  // Estimates within a factor of ten are ties, which the order of the choices decides.
  const rank = ({ x, condition }: Candidate): number =>
    Math.round(Math.log10(x.im ? condition * REAL_BONUS : condition));
  const ranked = [...found.values()].flat().sort((p, q) => rank(p) - rank(q) || 0);
  return ranked.slice(0, MOST_CANDIDATES).map(({ x }) => x);
}
