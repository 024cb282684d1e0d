/** The ways to bound the responses, in the order of cost. No bound depends on these choices. */
import { scoped } from "../../../core/kernel/mod.ts";
import { type Responder, type Solution, solutionBy } from "./deviations.ts";
import { entryResponse, type Linearized, normResponse } from "./response.ts";
import { separableResponse } from "./separable.ts";

/**
 * The most unknowns for each way: norms cost the cube of their number, rows an adjoint solve for
 * each and the square of their number in memory, and a short inverse some thousand matrix products.
 */
export const MOST_UNKNOWNS = { norms: 1024, rows: 4096, shortInverse: 65536 };

function* responders(equation: Linearized): Iterable<Responder> {
  const { residual, derivative } = equation, unknowns = residual.center.mid.re.length;
  const inverse = unknowns > MOST_UNKNOWNS.norms && scoped(() => derivative.shortInverse?.());
  if (inverse && (residual.center.isComplex || inverse.flat().every(({ im }) => !im))) {
    yield { entries: (form, settled) => separableResponse({ residual, inverse }, form, settled) };
  }
  const entries: Responder["entries"] = (form, settled) => entryResponse(equation, form, settled);
  if (unknowns <= MOST_UNKNOWNS.rows) yield { entries };
  if (unknowns <= MOST_UNKNOWNS.norms) {
    yield {
      entries,
      norm: (form) => normResponse(equation, form),
    };
  }
}

/** Ever sharper proofs, computed as they are asked for. */
export function* solutionsOf(equation: Linearized): Iterable<Solution> {
  if (!equation.residual.center.isFinite()) return;
  for (const responder of responders(equation)) {
    const solution = solutionBy(responder, equation);
    if (solution) yield solution;
  }
}
