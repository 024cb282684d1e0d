/**
 * How each entry o of a form responds to the deviations (docs/proofs/uncertain.md, "Responses").
 * For any functional Y, o and o + Y(F) agree wherever the residual F vanishes. An adjoint solve
 * gives the Y that all but removes the unknown from the latter. The gradients that remain are summed
 * with their signs, and only then are moduli taken.
 */
import { add, BallMatrix, magnitude, plusUp, roughNorm2Up } from "../../../core/ball/matrix/mod.ts";
import { multiply } from "../../../core/ball/product/mod.ts";
import { addUp, mulUp } from "../../../core/ball/scalar/mod.ts";
import { scoped } from "../../../core/kernel/mod.ts";
import {
  type Matrix,
  realPart,
  scale,
  setBlock,
  type Shape,
  submatrix,
  zeros,
} from "../../../core/linalg/dense/mod.ts";
import type { Form, Source, Term } from "./form.ts";
import type { Sandwich } from "./sandwich.ts";
import { boxGainUp, gainUp, imageEntries, rowNormsUp, type Size, sized } from "./size.ts";
import { gradients, regrouped, regroupedBall, reshaped, reshapedBall } from "./stack.ts";

/** Floating-point inverses of a derivative L. No bound rests on them. */
export interface Derivative {
  /** A Y with Σ yₖₗ·L(Z)ₖₗ ≈ Σ cₖₗ·zₖₗ for all Z. */
  solveTransposed(c: Matrix): Matrix | null;
  /** L⁻¹ as a short sum, if it is near one. */
  shortInverse?(): Sandwich[] | null;
}

/** An equation F = 0 whose residual has the shape of its unknown. */
export interface Linearized {
  readonly unknown: Form;
  readonly residual: Form;
  readonly derivative: Derivative;
}

/** The sizes of the deviations; null where none is known. */
export type Sizes = (source: Source) => Size | null;

/** A bound as a function of those sizes. */
export type Response<Bound> = (sizes: Sizes) => Bound | null;

/** Sources with the same gradient but for its sign, and the terms of the first in o and in F. */
interface Channel {
  readonly sources: Source[];
  readonly own: Term[];
  readonly residual: Term[];
}

/** The entries of one stack: enough for fast products, and few enough to stay in the cache. */
const STACK_ENTRIES = 1 << 17;

/** Whether the term holds the conjugates of Δ, whose gradient cannot cancel against that of Δ. */
function isConjugated({ source, isAdjoint }: Term): boolean {
  return isAdjoint && source.kind === "input" && source.isComplex;
}

/** Whether Δ does nothing but add to the residual, so that its gradient is ±Y. */
function isAdditive({ own, residual: [term, ...others] }: Channel): boolean {
  return own.length + others.length === 0 && !term.left && !term.right && !term.isAdjoint;
}

function channelsOf(form: Form, residual: Form): Channel[] {
  const channels: Channel[] = [];
  for (const [part, { terms }] of [["own", form], ["residual", residual]] as const) {
    for (const term of terms) {
      let channel = channels.find(({ own, residual }) => {
        const first = own[0] ?? residual[0];
        return first.source === term.source && isConjugated(first) === isConjugated(term);
      });
      if (!channel) channels.push(channel = { sources: [term.source], own: [], residual: [] });
      channel[part].push(term);
    }
  }
  const additive = channels.filter(isAdditive), others = channels.filter((c) => !isAdditive(c));
  if (additive.length === 0) return others;
  return [...others, { ...additive[0], sources: additive.flatMap(({ sources }) => sources) }];
}

/** The stack of the functionals that pick `count` entries, from the row-major index `first` on. */
function picking({ rows, cols }: Shape, first: number, count: number): BallMatrix {
  const stack = zeros(rows, count * cols);
  for (let e = 0; e < count; e++) {
    stack.re[(Math.floor((first + e) / cols) * count + e) * cols + (first + e) % cols] = 1;
  }
  return BallMatrix.exact(stack);
}

/** A row Y for each row of gradients with respect to the unknown, such that Y(L(Z)) cancels it. */
function multipliers(equation: Linearized, slopes: Matrix): Matrix | null {
  const { rows, isComplex } = equation.residual.center, complex = isComplex || slopes.im !== null;
  const all = zeros(slopes.rows, slopes.cols, complex);
  for (let row = 0; row < slopes.rows; row++) {
    const slope = submatrix(slopes, { row, col: 0, rows: 1, cols: slopes.cols });
    const y = equation.derivative.solveTransposed(reshaped(slope, rows));
    if (!y) return null;
    setBlock(all, { row, col: 0 }, reshaped(complex ? y : realPart(y), 1));
  }
  return scale(all, -1);
}

/** For `count` entries from `first` on: the value of Y(F) at the midpoints, and the gradients. */
interface Rows {
  /** Bounds of its moduli, as a column. */
  readonly offset: Matrix;
  /** A row for each entry, and a column for each entry of Δ. */
  gradient(channel: Channel): BallMatrix;
}

function rowsOf(equation: Linearized, form: Form, first: number, count: number): Rows | null {
  const { center } = equation.residual, unknowns = center.mid.re.length;
  const picks = picking(form.center, first, count);
  const slopes = gradients(
    picks,
    count,
    form.terms.filter(({ source }) => source.kind === "unknown"),
  );
  const y = slopes ? multipliers(equation, regrouped(slopes.mid, count)) : zeros(count, unknowns);
  if (!y) return null;
  const stack = BallMatrix.exact(regrouped(y, center.rows));
  return {
    offset: magnitude(multiply(BallMatrix.exact(y), reshapedBall(center, unknowns), { slices: 1 })),
    gradient(channel): BallMatrix {
      const own = gradients(picks, count, channel.own);
      const through = gradients(stack, count, channel.residual);
      return regroupedBall(own && through ? add(own, through) : (own ?? through)!, count);
    },
  };
}

/**
 * The bound of each entry of o + Y(F), less the center of o; null if a solve fails. The sizes that
 * are `settled` are applied at once, which saves keeping their gradients.
 */
export function entryResponse(
  equation: Linearized,
  form: Form,
  settled: Sizes,
): Response<Matrix> | null {
  const { rows, cols } = form.center, size = rows * cols;
  const channels = channelsOf(form, equation.residual);
  const base = zeros(size, 1), kept = new Map<Channel, Matrix>();
  const known = channels.map(({ sources }) => sources.map(settled));
  const step = Math.ceil(STACK_ENTRIES / equation.residual.center.mid.re.length);
  for (let row = 0; row < size; row += step) {
    const part = scoped(() => {
      const found = rowsOf(equation, form, row, Math.min(step, size - row));
      if (!found) return null;
      let sum = found.offset;
      const open = channels.map((channel, k) => {
        const moduli = magnitude(found.gradient(channel)), norms = rowNormsUp(moduli);
        for (const delta of known[k]) {
          if (delta) sum = plusUp(sum, imageEntries(moduli, norms, delta));
        }
        return known[k].includes(null) ? moduli : null;
      });
      return { sum, open };
    });
    if (!part) return null;
    setBlock(base, { row, col: 0 }, part.sum);
    part.open.forEach((moduli, k) => {
      if (!moduli) return;
      if (row === 0) kept.set(channels[k], zeros(size, moduli.cols));
      setBlock(kept.get(channels[k])!, { row, col: 0 }, moduli);
    });
  }
  const open = [...kept].flatMap(([{ sources }, moduli]) => {
    const norms = rowNormsUp(moduli);
    return sources.filter((source) => !settled(source)).map((source) => ({
      source,
      moduli,
      norms,
    }));
  });
  return (sizes) => {
    let sum = base;
    for (const { source, moduli, norms } of open) {
      const delta = sizes(source);
      if (!delta) return null;
      sum = plusUp(sum, imageEntries(moduli, norms, delta));
    }
    return reshaped(sum, rows);
  };
}

/** The bound of the Frobenius norm of the same matrix, at the cube of the number of unknowns. */
export function normResponse(equation: Linearized, form: Form): Response<number> | null {
  const found = rowsOf(equation, form, 0, form.center.mid.re.length);
  if (!found) return null;
  let base = sized(found.offset).norm;
  const open: [Source, number][] = [];
  for (const channel of channelsOf(form, equation.residual)) {
    scoped(() => {
      const g = found.gradient(channel);
      for (const source of channel.sources) {
        if (source.kind === "input") base = addUp(base, boxGainUp(g, source.size.entries));
        else open.push([source, source.kind === "unknown" ? roughNorm2Up(g) : gainUp(g)]);
      }
    });
  }
  return (sizes) =>
    open.reduce((sum, [source, gain]) => addUp(sum, mulUp(gain, sizes(source)?.norm ?? NaN)), base);
}

/** About how far the inputs move one entry of the unknown, to first order. */
export function firstOrderRange(equation: Linearized, at: number): number {
  const { unknown, residual } = equation, found = rowsOf(equation, unknown, at, 1);
  if (!found) return NaN;
  return channelsOf(unknown, residual).reduce((sum, channel) => {
    const moduli = magnitude(found.gradient(channel)), norms = rowNormsUp(moduli);
    const each = channel.sources.map((x) =>
      x.kind === "input" ? imageEntries(moduli, norms, x.size).re[0] : 0
    );
    return each.reduce((x, y) => x + y, sum);
  }, 0);
}
