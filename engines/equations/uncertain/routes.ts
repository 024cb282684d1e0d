/** The ways to bound the responses, in the order of cost. No bound depends on these choices. */
import { scoped } from "../../../core/kernel/mod.ts";
import { type Responder, type Solution, solutionBy } from "./deviations.ts";
import { entryResponse, type Linearized, normResponse } from "./response.ts";
import { separableResponse } from "./separable.ts";
import { sized } from "./size.ts";

/**
 * The most unknowns for each way: norms cost the cube of their number, rows an adjoint solve for
 * each and the square of their number in memory, and a short inverse some thousand matrix products.
 */
export const MOST_UNKNOWNS = { norms: 1024, rows: 4096, shortInverse: 65536 };

function byRows(equation: Linearized, withNorms: boolean): Responder {
  return (form, settled) => {
    const entries = entryResponse(equation, form, settled);
    const norm = entries && withNorms ? normResponse(equation, form) : null;
    return entries && ((sizes) => {
      const bound = entries(sizes), frobenius = norm?.(sizes) ?? NaN;
      return bound && sized(bound, frobenius >= 0 ? frobenius : Infinity);
    });
  };
}

function* responders(equation: Linearized): Iterable<Responder> {
  const { residual, derivative } = equation, unknowns = residual.center.mid.re.length;
  const inverse = unknowns > MOST_UNKNOWNS.norms && scoped(() => derivative.shortInverse?.());
  if (inverse && (residual.center.isComplex || inverse.flat().every(({ im }) => !im))) {
    for (const withNorms of [false, true]) {
      yield (form, settled) => separableResponse({ residual, inverse, withNorms }, form, settled);
    }
  }
  if (unknowns <= MOST_UNKNOWNS.rows) yield byRows(equation, false);
  if (unknowns <= MOST_UNKNOWNS.norms) yield byRows(equation, true);
}

/** Ever costlier proofs, computed as they are asked for. */
export function* solutionsOf(equation: Linearized): Iterable<Solution> {
  if (!equation.residual.center.isFinite()) return;
  for (const responder of responders(equation)) {
    const solution = solutionBy(responder, equation);
    if (solution) yield solution;
  }
}
