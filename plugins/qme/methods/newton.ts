/**
 * Newton's method as Davis gave it: one Sylvester equation a step, and no line search. Without a
 * start it tries his three: ½(‖P‖ + √(‖P‖² + 4‖Q‖))·I, then ‖Q‖·I, then I.
 */
import {
  add,
  identity,
  type Matrix,
  maxAbs,
  normFrobenius,
  scale,
} from "../../../core/linalg/dense/mod.ts";
import { defineMethod } from "../../../core/plugin/mod.ts";
import { iterate, iterationParams } from "../../../engines/classical/mod.ts";
import { correctorAt } from "../machinery/derivative.ts";
import { equationOf } from "../machinery/floating.ts";
import qme, { type QmeInput } from "../problem.ts";

function davisStarts({ a, b, c }: QmeInput): Matrix[] {
  const unit = maxAbs(a.mid) || 1, p = normFrobenius(b.mid) / unit, q = normFrobenius(c.mid) / unit;
  const first = (p + Math.hypot(p, 2 * Math.sqrt(q))) / 2;
  return [first, q, 1].map((size) => scale(identity(a.rows), size));
}

export default defineMethod({
  problem: qme,
  name: "newton",
  kind: "approximation",
  summary: "Newton's method without a line search, restarted from three multiples of I",
  citation: "Davis, in Mahmood 1990, 5.3.1",
  params: iterationParams(30),
  run(input, limits) {
    const equation = equationOf(input);
    const step = (x: Matrix, f: Matrix): Matrix | string => {
      const d = correctorAt(input, x)(f);
      return d ? add(x, d) : "the derivative is singular; try minimize-sylvester";
    };
    const [first, ...others] = input.start ? [input.start] : davisStarts(input);
    let outcome = iterate(equation, { start: first, step }, limits);
    for (const start of others) {
      if (outcome.status !== "failed") break;
      const next = iterate(equation, { start, step }, limits);
      const history = [outcome, next].flatMap((run) => run.history ?? []);
      const notes = [...outcome.notes ?? [], `Restarted: ${outcome.reason}.`, ...next.notes ?? []];
      outcome = { ...next, history, iterations: Math.max(0, history.length - 1), notes };
    }
    return outcome;
  },
});
