/**
 * Minimization at the cost of Newton's method. The direction is Newton's, from a Sylvester
 * equation, if the derivative is well conditioned, and that of steepest descent if it is not. The
 * step is the exact minimizer of the residual on [0, 1].
 */
import {
  add,
  identity,
  type Matrix,
  multiply,
  normFrobenius,
  scale,
} from "../../../core/linalg/dense/mod.ts";
import { complexSchur } from "../../../core/linalg/schur/mod.ts";
import { defineMethod, param } from "../../../core/plugin/mod.ts";
import {
  iterate,
  iterationParams,
  lineSearch,
  STATIONARY,
} from "../../../engines/classical/mod.ts";
import { type Corrector, correctorAt, shiftedInverses } from "../machinery/derivative.ts";
import { equationOf, hasMonicForm, monicForm } from "../machinery/floating.ts";
import { triangularCondition } from "../machinery/triangular_condition.ts";
import qme, { type QmeInput } from "../problem.ts";

/** Beyond this condition number of the derivative, Newton's direction has under four digits. */
const WORST_CONDITION = 1e12;
/** A frozen derivative is kept while each step leaves at most this share of the residual. */
const CONTRACTION = 0.5;

/**
 * The Sylvester operator whose condition is estimated: the thesis's, D ↦ (X + P)D + DX, or without
 * a monic form the one inside the shifted derivative, which is singular when the derivative is.
 */
function operatorAt(input: QmeInput, p: Matrix | null, x: Matrix): [Matrix, Matrix] | null {
  if (p) return [add(x, p), x];
  const inverses = shiftedInverses(input, x);
  return inverses && [multiply(inverses[0], input.a.mid), inverses[1]];
}

function isWellConditioned(input: QmeInput, p: Matrix | null, x: Matrix): boolean {
  const [s, r] = operatorAt(input, p, x)?.map(complexSchur) ?? [];
  return Boolean(s && r && triangularCondition(s.t, r.t) < WORST_CONDITION);
}

export default defineMethod({
  problem: qme,
  name: "minimize-sylvester",
  kind: "approximation",
  summary: "Newton or steepest-descent directions with an exact line search; O(n³) a step",
  citation: "Mahmood 1990, 6.3",
  params: {
    frozen: param.boolean(false, "keep a factored derivative while its steps halve the residual"),
    ...iterationParams(200),
  },
  run(input, params) {
    const equation = equationOf(input);
    const p = hasMonicForm(input) === true ? monicForm(input).p : null;
    let kept: Corrector | null = null;
    const step = (x: Matrix, f: Matrix): Matrix | string => {
      const along = (direction: Matrix | null | undefined, share: number): Matrix | null => {
        const next = direction ? lineSearch(equation, { x, f, direction }) : null;
        return next && normFrobenius(equation.residual(next)) < share * normFrobenius(f)
          ? next
          : null;
      };
      const reused = along(kept?.(f), CONTRACTION);
      if (reused) return reused;
      const correct = correctorAt(input, x), regular = isWellConditioned(input, p, x);
      kept = params.frozen && regular ? correct : null;
      return along(regular ? correct(f) : null, 1) ??
        along(scale(equation.gradient(x, f), -1), 1) ?? STATIONARY;
    };
    return iterate(equation, { start: input.start ?? identity(input.a.rows), step }, params);
  },
});
