/**
 * Responses in O(n³), for an approximate inverse derivative M(F) = Σ AₜFBₜ of few terms
 * (docs/proofs/uncertain.md, "Large orders"). Each term UZV of a form gets −U·M(F)·V added. The terms
 * of one source are then recombined, so that they cancel before moduli are taken.
 */
import {
  add,
  BallMatrix,
  magnitude,
  negate,
  plusUp,
  productUp,
} from "../../../core/ball/matrix/mod.ts";
import { addUp, mulUp } from "../../../core/ball/scalar/mod.ts";
import { scoped } from "../../../core/kernel/mod.ts";
import { fromRows, type Matrix, tabulate, transpose } from "../../../core/linalg/dense/mod.ts";
import type { Form, Source, Term } from "./form.ts";
import { chain, type Factors, majorants } from "./majorants.ts";
import type { Response, Sizes } from "./response.ts";
import type { Sandwich } from "./sandwich.ts";
import { rowNormsUp, type Size, sized } from "./size.ts";

/** The bounds of the terms in which a source, or its adjoint, enters a form. */
interface Channel {
  readonly source: Source;
  readonly isAdjoint: boolean;
  readonly moduli: readonly Sandwich[];
  /** A bound of the Frobenius norm of the sum for a Δ of norm 1, or infinity. */
  readonly gain: number;
  /** The same for each entry. */
  readonly gains?: Matrix;
}

/** An equation with an approximate inverse, which must be real if the residual is. */
export interface Separable {
  readonly residual: Form;
  readonly inverse: readonly Sandwich[];
  /** Whether to bound by norms as well. */
  readonly withNorms: boolean;
}

/** |uᵀΔv| ≤ ‖u‖‖v‖‖Δ‖_F for each row u and column v. */
function entryGains([u, v]: Sandwich): Matrix {
  return productUp(transpose(fromRows([rowNormsUp(u)])), fromRows([rowNormsUp(transpose(v))]));
}

function totalUp(terms: readonly Matrix[]): Matrix {
  return terms.reduce((x, y) => plusUp(x, y));
}

/** The form with −U·M(F)·V added for each term UZV: the moduli at the midpoints, and the channels. */
function corrected({ residual, inverse, withNorms }: Separable, form: Form): [Matrix, Channel[]] {
  const outer = form.terms.filter(({ source }) => source.kind === "unknown").flatMap((term) =>
    inverse.map(([a, b]): Factors => {
      const left = chain(term.left, BallMatrix.exact(a));
      return [term.sign > 0 ? negate(left) : left, chain(BallMatrix.exact(b), term.right)];
    })
  );
  const [rows, cols] = [form.center.rows, form.center.cols].map(BallMatrix.identity);
  const inside = (
    [u, v]: Factors,
    { sign, left, right }: Term,
  ): Factors => [chain(sign < 0 ? negate(u) : u, left), chain(right, v)];
  const channel = (source: Source, isAdjoint: boolean): Channel[] => {
    const isOf = (term: Term): boolean => term.source === source && term.isAdjoint === isAdjoint;
    const terms = [
      ...form.terms.filter(isOf).map((term) => inside([rows, cols], term)),
      ...residual.terms.filter(isOf).flatMap((term) => outer.map((pair) => inside(pair, term))),
    ];
    if (terms.length === 0) return [];
    const found = majorants(terms, source.kind === "unknown"), moduli = found.map((x) => x.moduli);
    if (!withNorms) return [{ source, isAdjoint, moduli, gain: Infinity }];
    const gain = found.reduce((sum, x) => addUp(sum, x.gain()), 0);
    return [{ source, isAdjoint, moduli, gain, gains: totalUp(moduli.map(entryGains)) }];
  };
  const sources = new Set([...form.terms, ...residual.terms].map(({ source }) => source));
  const offset = outer.reduce(
    (sum, [u, v]) => add(sum, chain(u, residual.center, v)),
    BallMatrix.zeros(rows.rows, cols.rows),
  );
  return [
    magnitude(offset),
    [...sources].flatMap((source) =>
      [false, true].flatMap((flag) => scoped(() => channel(source, flag)))
    ),
  ];
}

function imageOf({ isAdjoint, moduli, gain, gains }: Channel, { entries, norm }: Size): Size {
  const delta = isAdjoint ? transpose(entries) : entries;
  const bound = totalUp(moduli.map(([u, v]) => productUp(productUp(u, delta), v)));
  if (!gains) return sized(bound);
  const least = tabulate(
    bound.rows,
    bound.cols,
    (i, j) => Math.min(bound.re[i * bound.cols + j], mulUp(gains.re[i * bound.cols + j], norm)),
  );
  return sized(least, mulUp(gain, norm));
}

/** The size of o + Y(F), less the center of o, for the Y that the approximate inverse gives. */
export function separableResponse(equation: Separable, form: Form, settled: Sizes): Response<Size> {
  const [offset, channels] = scoped(() => corrected(equation, form));
  const total = (first: Size, some: readonly Channel[], sizes: Sizes): Size | null =>
    some.reduce((sum: Size | null, channel) => {
      const delta = sizes(channel.source);
      if (!sum || !delta) return null;
      const { entries, norm } = scoped(() => imageOf(channel, delta));
      return sized(plusUp(sum.entries, entries), addUp(sum.norm, norm));
    }, first);
  const base = total(sized(offset), channels.filter(({ source }) => settled(source)), settled)!;
  const open = channels.filter(({ source }) => !settled(source));
  return (sizes) => total(base, open, sizes);
}
