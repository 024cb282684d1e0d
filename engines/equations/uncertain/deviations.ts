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
import { type Matrix, maxAbs, transpose } from "../../../core/linalg/dense/mod.ts";
import type { Form, Source } from "./form.ts";
import {
  entryResponse,
  type Linearized,
  normResponse,
  type Response,
  type Sizes,
} from "./response.ts";
import { type Size, sized } from "./size.ts";

/** Enclosures of forms at one solution for each member of the input. Null if a bound fails. */
export interface Solution {
  /** The largest radius of the unknown, over what the first order alone would give. */
  readonly excess: number;
  /** Sharp to first order, at the cost of an adjoint solve for each entry. */
  sharp(form: Form): BallMatrix | null;
  /** A bound of the Frobenius norm of the deviation; NaN unless the proof went by norms. */
  spread(form: Form): number;
  /** From the moduli of the terms, at the cost of a few products. */
  rough(form: Form): BallMatrix | null;
}

/** A size for each variable. */
type Body = ReadonlyMap<Form, Size>;

/** The most unknowns at which the 2-norms of the gradients take no more than seconds. */
const MOST_FOR_NORMS = 1024;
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

/** The solution in a body. */
function solutionIn(
  body: Body,
  equation: Linearized,
  { firstOrder, withNorms }: { firstOrder: number; withNorms: boolean },
): Solution {
  const sizes = sizesOn(body, equation.unknown);
  const around = ({ center }: Form, deviation?: Matrix | null): BallMatrix | null => {
    const set = deviation && widen(center, deviation);
    return set?.isFinite() ? set : null;
  };
  return {
    excess: maxAbs(body.get(equation.unknown)!.entries) / firstOrder,
    sharp: (form) =>
      around(form, body.get(form)?.entries ?? entryResponse(equation, form, sizes)?.(sizes)),
    spread: (form) => withNorms ? normResponse(equation, form)?.(sizes) ?? NaN : NaN,
    rough: (form) => around(form, (body.get(form) ?? roughDeviation(form, sizes))?.entries),
  };
}

/**
 * Proofs that every member has a solution, which is real if the residual is, and the only one if the
 * residual has degree 1. The unknown must be complex if the residual is. The first goes by entries,
 * and the second, which is sharper and costs more, by norms as well.
 */
export function* solutionsOf(equation: Linearized): Iterable<Solution> {
  const { unknown, residual } = equation;
  if (!residual.center.isFinite()) return;
  const ofInputs: Sizes = (source) => source.kind === "input" ? source.size : null;
  const variables = [...new Set([unknown, ...variablesOf(residual)])];
  const entries = variables.map((form) => entryResponse(equation, form, ofInputs));
  if (!entries.every((response) => response !== null)) return;
  const linearPart = entries[0](sizesOn(flat(variables), unknown));
  const firstOrder = linearPart ? maxAbs(linearPart) : NaN;
  for (const withNorms of [false, true]) {
    if (withNorms && residual.center.mid.re.length > MOST_FOR_NORMS) return;
    const responses = variables.map((form, k): [Form, Response<Size>] => {
      const norm = withNorms ? normResponse(equation, form) : null;
      return [form, (sizes) => {
        const bound = entries[k](sizes), frobenius = norm?.(sizes) ?? NaN;
        return bound && sized(bound, frobenius >= 0 ? frobenius : Infinity);
      }];
    });
    const body = invariantBody(new Map(responses), unknown);
    if (body) yield solutionIn(body, equation, { firstOrder, withNorms });
  }
}
