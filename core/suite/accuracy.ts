/** Whether a result is as close as a well-conditioned case allows. */
import { BallMatrix } from "../ball/matrix/ball_matrix.ts";
import { subtract } from "../linalg/dense/arithmetic.ts";
import { maxAbs } from "../linalg/dense/norms.ts";
import { type Matrix, shapeOf } from "../linalg/dense/matrix.ts";
import type { Approximation } from "../plugin/define/outcome.ts";
import type { KnownCase, Problem } from "../plugin/define/types.ts";
import { maxRadius } from "../plugin/run/score.ts";
import { extrasFault, valueFault } from "./containment.ts";

/** The largest radius, and the largest error of an approximation, over the largest entry. */
const WIDEST = 1e-6, FARTHEST = 1e-5;

/** An enclosure that is wide enough passes every test of containment, so width has a ceiling. */
export function widthFault(x: BallMatrix): string | undefined {
  const width = maxRadius(x) / Math.max(maxAbs(x.mid), WIDEST);
  if (!(width <= WIDEST)) return `the relative radius is ${width.toExponential(1)}, over ${WIDEST}`;
}

function allowance(x: Matrix): number {
  return FARTHEST * Math.max(maxAbs(x), FARTHEST);
}

function withAllowance(x: Matrix): BallMatrix {
  return BallMatrix.fromParts(x, new Float64Array(x.re.length).fill(allowance(x)));
}

/** Whether x approximates another solution, if the problem has several and any will do. */
function isNearAnother(problem: Problem, input: unknown, x: Matrix): boolean {
  const near = problem.encloseNear?.(input, x);
  return near?.status === "verified" && (!problem.wanted || near.claims.includes(problem.wanted)) &&
    shapeOf(near.value) === shapeOf(x) && maxAbs(subtract(x, near.value.mid)) <= allowance(x);
}

/** Where an approximation is too far from what the case knows, if it is. */
export function distanceFault(
  { problem, input }: { problem: Problem; input: unknown },
  { value, extras = {} }: Approximation,
  known: KnownCase,
): string | undefined {
  const further = Object.entries(extras).map(([name, x]) => [name, withAllowance(x)]);
  const sets = { value: withAllowance(value), extras: Object.fromEntries(further), claims: [] };
  const own = valueFault(problem, sets, known), { re } = known.solution;
  const fits = value.rows === re.length && value.cols === re[0]?.length;
  if (own && fits && isNearAnother(problem, input, value)) return;
  const fault = own ?? extrasFault(problem, sets, known);
  return fault && `with a relative error of ${FARTHEST} allowed, ${fault}`;
}
