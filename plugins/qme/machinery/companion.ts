/**
 * The companion pencil [0 I; −C −B] − λ[I 0; 0 A] in floating point. Its eigenvalues are the latent
 * roots, and for a solvent X, [I; X] spans the deflating subspace of X's eigenvalues.
 */
import {
  addIdentity,
  addScaled,
  type Complex,
  divide,
  entryAt,
  fromBlocks,
  indices,
  type Matrix,
  normFrobenius,
  scale,
} from "../../../core/linalg/dense/mod.ts";
import { solve } from "../../../core/linalg/factor/mod.ts";
import {
  reorderSchur,
  schur,
  type SchurForm,
  toComplexSchur,
} from "../../../core/linalg/schur/mod.ts";
import { nearest } from "../../../engines/equations/mod.ts";
import type { QmeInput } from "../input.ts";

/** Shifts that simple equations are unlikely to have as latent roots. */
const SHIFTS = [0.7311, -1.2737];
/** A larger root of a scaled equation cannot be told from infinity. */
const LARGEST_ROOT = 1e14;
/** Moduli that differ by less than this share are tied, as far as doubles can tell. */
const TIE = 1e-13;
/** A circle further than this factor from the roots on one side separates them no better. */
const AMPLE_MARGIN = 4;

/** The pencil, shifted and inverted so that A may be singular: μ = 1/(λ − σ). */
export interface Companion {
  /** Triangular, with the μ on its diagonal. */
  readonly form: SchurForm;
  /** λ for each μ. */
  readonly roots: readonly Complex[];
}

/** Null if the pencil is singular at both shifts, or the QR iteration fails. */
export function companionOf(input: QmeInput): Companion | null {
  const [a, b, c] = [input.a.mid, input.b.mid, input.c.mid];
  const { item: { shift, top } } = nearest(
    SHIFTS.map((shift) => {
      const inner = addScaled(b, shift, a);
      return { shift, top: solve(addScaled(c, shift, inner), scale(fromBlocks([[inner, a]]), -1)) };
    }),
    ({ top }) => top ? normFrobenius(top) : Infinity,
  );
  const real = top && schur(fromBlocks([[top], [addIdentity(scale(top, shift), 1)]]));
  if (!real) return null;
  const form = toComplexSchur(real), order = form.t.rows;
  const roots = indices(order).map((i) => {
    const { re, im } = divide({ re: 1, im: 0 }, entryAt(form.t, i * order + i));
    return Math.hypot(re, im) < LARGEST_ROOT ? { re: re + shift, im } : { re: Infinity, im: 0 };
  });
  return { form, roots };
}

/** A unitary matrix whose first n columns span the subspace of the n chosen roots, or null. */
export function basisOf({ form }: Companion, chosen: readonly number[]): Matrix | null {
  const values = chosen.map((i) => entryAt(form.t, i * form.t.rows + i));
  const wanted = new Set(values.map(({ re, im }) => `${re} ${im}`));
  const ordered = reorderSchur(form, (re, im) => wanted.has(`${re} ${im}`));
  return ordered?.count === form.t.rows / 2 ? ordered.q : null;
}

/** |λ|. */
export function modulus({ re, im }: Complex): number {
  return Math.hypot(re, im);
}

/** The n roots on which `key` is least. */
export function leastHalf({ roots }: Companion, key: (root: Complex) => number): number[] {
  const order = indices(roots.length).sort((i, j) => key(roots[i]) - key(roots[j]) || 0);
  return order.slice(0, roots.length / 2);
}

/** The radius of a circle with n roots inside and n outside; null if the moduli have no gap. */
export function dividingRadius({ roots }: Companion): number | null {
  const moduli = Float64Array.from(roots, modulus).sort(), n = roots.length / 2;
  const [inner, outer] = [moduli[n - 1], moduli[n]];
  if (!(inner < (1 - TIE) * outer)) return null;
  if (outer < AMPLE_MARGIN * AMPLE_MARGIN * inner) return Math.sqrt(inner * outer);
  return Math.min(outer / AMPLE_MARGIN, Math.max(inner * AMPLE_MARGIN, 1));
}
