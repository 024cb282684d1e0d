/**
 * Floating-point solvents from invariant subspaces. For a solvent X, [I; X] spans an invariant
 * subspace of the companion pencil. The solvent is isolated if it shares no latent root with the
 * other n, and well conditioned if the latent vectors chosen are far from dependent.
 */
import {
  addIdentity,
  addScaled,
  adjoint,
  type Complex,
  divide,
  entryAt,
  fromBlocks,
  indices,
  type Matrix,
  maxAbs,
  modulusAt,
  multiply,
  normFrobenius,
  pick,
  scale,
  submatrix,
  subtract,
} from "../../../core/linalg/dense/mod.ts";
import { solve } from "../../../core/linalg/factor/mod.ts";
import {
  eigenFromSchur,
  schur,
  type SchurForm,
  toComplexSchur,
} from "../../../core/linalg/schur/mod.ts";
import { graphOf, nearest, realFirst } from "../../../engines/equations/mod.ts";
import type { QmeInput } from "../input.ts";

/** Shifts that simple equations are unlikely to have as latent roots. */
const SHIFTS = [0.7311, -1.2737];
/** Computed roots this close, relative to their size, are taken for copies of one. */
const CLUSTER = 1e-4;
const TRIALS = 6;
/** A candidate this much larger than its roots comes from dependent vectors, and is tried last. */
const DOUBTFUL = 1e10;

/** The companion pencil, shifted and inverted so that A may be singular: μ = 1/(λ − σ). */
interface Companion {
  readonly form: SchurForm;
  readonly values: readonly Complex[];
  /** λ for each μ. */
  readonly roots: readonly Complex[];
  /** The latent vectors as columns. */
  readonly vectors: Matrix;
}

function companionOf(input: QmeInput): Companion | null {
  const [a, b, c] = [input.a.mid, input.b.mid, input.c.mid], n = a.rows;
  const { item: { shift, top } } = nearest(
    SHIFTS.map((shift) => {
      const inner = addScaled(b, shift, a);
      return { shift, top: solve(addScaled(c, shift, inner), scale(fromBlocks([[inner, a]]), -1)) };
    }),
    ({ top }) => top ? normFrobenius(top) : Infinity,
  );
  const real = top && schur(fromBlocks([[top], [addIdentity(scale(top, shift), 1)]]));
  if (!real) return null;
  const form = toComplexSchur(real), system = eigenFromSchur(form);
  const values = indices(2 * n).map((i) => entryAt(system.values, i));
  const roots = values.map((mu) => {
    const { re, im } = divide({ re: 1, im: 0 }, mu);
    return Math.hypot(re, im) < 1e14 ? { re: re + shift, im } : { re: Infinity, im: 0 };
  });
  const vectors = submatrix(system.vectors, { row: 0, col: 0, rows: n, cols: 2 * n });
  return { form, values, roots, vectors };
}

/** The finite roots in groups that belong together: near copies, and conjugates if `paired`. */
function groupsOf({ roots }: Companion, paired: boolean): number[][] {
  const fold = paired ? Math.abs : Number;
  const close = (p: Complex, q: Complex): boolean =>
    Math.hypot(p.re - q.re, fold(p.im) - fold(q.im)) <= CLUSTER * Math.hypot(p.re, p.im) + 1e-8;
  const left = new Set(indices(roots.length).filter((i) => roots[i].re < Infinity));
  const groups: number[][] = [];
  for (const first of left) {
    const group = [first];
    left.delete(first);
    for (const i of group) {
      for (const j of left) if (close(roots[i], roots[j]) && left.delete(j)) group.push(j);
    }
    groups.push(group);
  }
  return groups;
}

/** n roots by pivoted Gram-Schmidt on whole groups. Each `trial` above 0 weighs them anew. */
function independentRoots(latent: Matrix, groups: readonly number[][], trial: number): number[] {
  const n = latent.rows, rows = indices(n), chosen: number[] = [];
  const weight = (i: number): number =>
    trial === 0 ? 1 : 1.01 + Math.sin(trial * (i + 1) * (i + 2));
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
    const { item } = nearest(allowed, ([i]) => -weight(i) * length(i));
    for (const i of item) {
      const size = normFrobenius(column(i)), unit = scale(column(i), size > 0 ? 1 / size : 0);
      latent = subtract(latent, multiply(unit, multiply(adjoint(unit), latent)));
      chosen.push(i);
    }
  }
  return chosen;
}

function* choices(companion: Companion, kind: "minimal" | "any"): Iterable<number[]> {
  const { roots, vectors } = companion, n = vectors.rows;
  const size = (i: number): number => Math.hypot(roots[i].re, roots[i].im);
  const order = indices(2 * n).sort((i, j) => size(i) - size(j) || 0);
  if (kind === "any") {
    for (const paired of [true, false]) {
      const groups = groupsOf(companion, paired);
      for (let trial = 0; trial < TRIALS; trial++) yield independentRoots(vectors, groups, trial);
    }
    yield order.slice(n);
  }
  yield order.slice(0, n);
}

/** The solvent of the n smallest latent roots, or some promising ones: real before complex. */
export function* latentSolvents(input: QmeInput, kind: "minimal" | "any"): Iterable<Matrix | null> {
  const companion = companionOf(input), seen = new Set<string>(), doubtful: Matrix[] = [];
  if (!companion) return;
  for (const chosen of choices(companion, kind)) {
    const key = chosen.toSorted((i, j) => i - j).join();
    if (chosen.length < input.a.rows || seen.has(key)) continue;
    seen.add(key);
    const wanted = new Set(
      chosen.map((i) => `${companion.values[i].re} ${companion.values[i].im}`),
    );
    const x = graphOf(companion.form, (re, im) => wanted.has(`${re} ${im}`));
    const sizes = chosen.map((i) => Math.hypot(companion.roots[i].re, companion.roots[i].im));
    if (x && maxAbs(x) > DOUBTFUL * Math.max(1, ...sizes)) doubtful.push(x);
    else yield* realFirst(x);
  }
  yield* doubtful.flatMap(realFirst);
}
