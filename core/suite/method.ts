/** The generic checks of a method, on cases whose solutions are known exactly. */
import type { BallMatrix } from "../ball/matrix/ball_matrix.ts";
import { InputError } from "../errors.ts";
import { maxAbs, subtract } from "../linalg/dense/arithmetic.ts";
import { type Matrix, shapeOf } from "../linalg/dense/matrix.ts";
import type { KnownCase, Method, Problem } from "../plugin/define/types.ts";
import { maxRadius } from "../plugin/run/score.ts";
import { prepareInput, runMethod } from "../plugin/run/solve.ts";
import { blur } from "./blur.ts";
import { firstMiss } from "./exact.ts";
import { snapshot } from "./snapshot.ts";
import { type Verdict, Verdicts } from "./verdicts.ts";

/** The largest radius, and the largest error of an approximation, over the largest entry. */
const WIDEST = 1e-6, FARTHEST = 1e-5;

function shapeFault(x: Matrix, { solution: { re } }: KnownCase): string | undefined {
  const wanted = shapeOf({ rows: re.length, cols: re[0].length });
  if (shapeOf(x) !== wanted) return `the result is ${shapeOf(x)}, expected ${wanted}`;
}

function missFault(x: BallMatrix, known: KnownCase): string | undefined {
  const shape = shapeFault(x.mid, known);
  if (shape) return shape;
  const at = firstMiss(x.mid, x.radii(), known);
  if (at < 0) return;
  const place = `(${Math.floor(at / x.cols) + 1}, ${at % x.cols + 1})`;
  return `UNSOUND: entry ${place}, of radius ${x.radii()[at]}, misses the true value`;
}

function widthFault(x: BallMatrix): string | undefined {
  const width = maxRadius(x) / Math.max(maxAbs(x.mid), WIDEST);
  if (width > WIDEST) return `the relative radius is ${width.toExponential(1)}, over ${WIDEST}`;
}

function distanceFault(
  x: Matrix,
  known: KnownCase,
  near: () => Matrix | false,
): string | undefined {
  const shape = shapeFault(x, known), allowed = FARTHEST * Math.max(maxAbs(x), FARTHEST);
  if (shape || firstMiss(x, x.re.map(() => allowed), known) < 0) return shape;
  const other = near();
  if (other && maxAbs(subtract(x, other)) <= allowed) return;
  return `the relative error is over ${FARTHEST}`;
}

/** Another solution that x approximates, if the problem has several and any of them will do. */
function otherSolution(problem: Problem, input: unknown, x: Matrix): Matrix | false {
  const near = problem.encloseNear?.(input, x);
  return near?.status === "verified" && (!problem.wanted || near.claims.includes(problem.wanted)) &&
    near.value.mid;
}

/** Returns the reason if the method gave no result. */
function tryCase(method: Method, known: KnownCase, verdicts: Verdicts): string | null {
  const record = (check: string, fault?: string | false): void =>
    verdicts.record(check, fault, known.name);
  const input = prepareInput(method.problem, known.given), before = snapshot(input);
  const { outcome, skipped } = runMethod(method, input), first = snapshot(outcome);
  const { start, ...matrices } = known.given.matrices;
  if (skipped && start && method.kind === "approximation") {
    // It may take no start, and is then judged by the solution that it approaches.
    return tryCase(method, { ...known, given: { ...known.given, matrices } }, verdicts);
  }
  const changed = snapshot(input) !== before;
  record("input unchanged", changed && "the method wrote to its input");
  if (!changed) {
    const again = snapshot(runMethod(method, input).outcome);
    record("determinism", again !== first && "a second run gave another result");
  }
  if (outcome.status === "failed") {
    if (!outcome.reason) record("gives reasons", "it failed without a reason");
    return outcome.reason;
  }
  if (outcome.status === "verified") {
    record("containment", missFault(outcome.value, known));
    record("width", widthFault(outcome.value));
  } else {
    const near = (): Matrix | false => otherSolution(method.problem, input, outcome.value);
    record("accuracy", distanceFault(outcome.value, known, near));
  }
  return null;
}

function tryBlurred(method: Method, known: KnownCase, verdicts: Verdicts): void {
  let input;
  try {
    input = prepareInput(method.problem, blur(known.given));
  } catch (error) {
    // A problem may refuse interval input.
    if (error instanceof InputError) return;
    throw error;
  }
  const { outcome } = runMethod(method, input);
  if (outcome.status !== "verified") return;
  verdicts.record("containment, interval input", missFault(outcome.value, known), known.name);
}

/** Tries a method, with its default parameters. To fail on every case is no pass. */
export function checkMethod(method: Method, cases: readonly KnownCase[]): Verdict[] {
  const verdicts = new Verdicts(`method ${method.name} of ${method.problem.name}`);
  const reasons: (string | null)[] = [];
  for (const known of cases) {
    verdicts.guard(known.name, () => {
      reasons.push(tryCase(method, known, verdicts));
      if (method.kind === "enclosure") tryBlurred(method, known, verdicts);
    });
  }
  const never = cases.length === 0
    ? `${method.problem.name} has no cases to try it on; add some with defineCases`
    : `no result on any of ${cases.length} cases${reasons[0] ? `: ${reasons[0]}` : ""}`;
  verdicts.record("succeeds", !reasons.includes(null) && never);
  return verdicts.list();
}
