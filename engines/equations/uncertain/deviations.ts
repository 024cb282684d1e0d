/**
 * A solution for every member of the input (docs/proofs/uncertain.md, "Existence"). Take the unknown
 * and the operands of all remainders as the variables. If their responses map a convex body into its
 * interior, Brouwer's theorem gives a fixed point, and at a fixed point the residual vanishes.
 */
import {
  type BallMatrix,
  filled,
  isBelow,
  magnitude,
  plusUp,
  productUp,
  scaledUp,
  widen,
} from "../../../core/ball/matrix/mod.ts";
import { pow2 } from "../../../core/ball/scalar/mod.ts";
import { type Matrix, transpose } from "../../../core/linalg/dense/mod.ts";
import type { Form, Source } from "./form.ts";
import type { Linearized, Response, Sizes } from "./response.ts";
import { type Size, sized } from "./size.ts";

/** Enclosures of forms at one solution for each member of the input. Null if a bound fails. */
export interface Solution {
  /** By its own response, which is sharp to first order. */
  sharp(form: Form): BallMatrix | null;
  /** A bound of the Frobenius norm of the deviation, or NaN. */
  spread(form: Form): number;
  /** From the moduli of the terms, at the cost of a few products. */
  rough(form: Form): BallMatrix | null;
}

/** A size for each variable. */
type Body = ReadonlyMap<Form, Size>;

/** Each trial body is the image of the last, this much wider and never flat. */
const INFLATION = { factor: 1 + 1 / 128, floor: pow2(-1000) };
/** Enough trials for a second order that nearly doubles the first. */
const TRIALS = 60;

/** The operands of the form's remainders, and theirs, that depend on the unknown. */
function variablesOf({ terms }: Form): Form[] {
  return terms.flatMap(({ source }) => source.kind === "remainder" ? source.operands : [])
    .filter(({ degree }) => degree > 0).flatMap((operand) => [operand, ...variablesOf(operand)]);
}

/** Σ |U|·|Δ|·|V|. */
function roughDeviation({ center, terms }: Form, sizes: Sizes): Size | null {
  let sum = filled(center, 0);
  for (const { source, isAdjoint, left, right } of terms) {
    let bound = sizes(source)?.entries;
    if (!bound) return null;
    if (isAdjoint) bound = transpose(bound);
    if (left) bound = productUp(magnitude(left), bound);
    sum = plusUp(sum, right ? productUp(bound, magnitude(right)) : bound);
  }
  return sized(sum);
}

/** The sizes of all sources, while the variables lie in a body. */
function sizesOn(body: Body, unknown: Form): Sizes {
  const known = new Map<Source, Size | null>();
  const sizes: Sizes = (source) => {
    if (source.kind === "input") return source.size;
    if (source.kind === "unknown") return body.get(unknown)!;
    if (!known.has(source)) {
      const each = source.operands.map((form) => body.get(form) ?? roughDeviation(form, sizes));
      known.set(source, each.every((u) => u !== null) ? source.bound(each) : null);
    }
    return known.get(source)!;
  };
  return sizes;
}

function flat(variables: readonly Form[]): Body {
  return new Map(variables.map((form) => [form, sized(filled(form.center, 0))]));
}

function inflated({ entries, norm }: Size): Size {
  const { factor, floor } = INFLATION;
  return {
    entries: plusUp(scaledUp(entries, factor), filled(entries, floor)),
    norm: norm * factor + floor,
  };
}

function isWithin(inner: Size, outer: Size): boolean {
  return isBelow(inner.entries, outer.entries) && inner.norm < outer.norm;
}

/** The image of a body that the responses map into its interior, or null. */
function invariantBody(responses: ReadonlyMap<Form, Response<Size>>, unknown: Form): Body | null {
  let trial = flat([...responses.keys()]);
  for (let step = 0; step < TRIALS; step++) {
    const sizes = sizesOn(trial, unknown), image = new Map<Form, Size>();
    for (const [form, response] of responses) {
      const size = response(sizes);
      if (!size || !(size.norm < Infinity)) return null;
      image.set(form, size);
    }
    if ([...image].every(([form, size]) => isWithin(size, trial.get(form)!))) return image;
    trial = new Map([...image].map(([form, size]) => [form, inflated(size)]));
  }
  return null;
}

/** A way to bound o + Y(F) for the entries o of a form; null if it fails. */
export type Responder = (form: Form, settled: Sizes) => Response<Size> | null;

/**
 * Proves that every member has a solution, which is real if the residual is, and the only one if the
 * residual has degree 1. The unknown must be complex if the residual is. Null leaves it open.
 */
export function solutionBy(
  responder: Responder,
  { unknown, residual }: Linearized,
): Solution | null {
  const ofInputs: Sizes = (source) => source.kind === "input" ? source.size : null;
  const responses = new Map<Form, Response<Size>>();
  for (const form of new Set([unknown, ...variablesOf(residual)])) {
    const response = responder(form, ofInputs);
    if (!response) return null;
    responses.set(form, response);
  }
  const body = invariantBody(responses, unknown);
  if (!body) return null;
  const sizes = sizesOn(body, unknown);
  const around = ({ center }: Form, deviation?: Matrix | null): BallMatrix | null => {
    const set = deviation && widen(center, deviation);
    return set?.isFinite() ? set : null;
  };
  const sharply = (form: Form): Size | null | undefined =>
    body.get(form) ?? responder(form, sizes)?.(sizes);
  return {
    sharp: (form) => around(form, sharply(form)?.entries),
    spread: (form) => sharply(form)?.norm ?? NaN,
    rough: (form) => around(form, (body.get(form) ?? roughDeviation(form, sizes))?.entries),
  };
}
