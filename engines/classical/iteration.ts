/** Iteration control shared by the classical methods: history, stopping and the causes of failure. */
import { type Matrix, normFrobenius, subtract } from "../../core/linalg/dense/mod.ts";
import {
  type Approximation,
  failed,
  type Failure,
  type Param,
  param,
  type Values,
} from "../../core/plugin/mod.ts";
import {
  accept,
  ACCEPTABLE,
  type FloatingEquation,
  formatScientific,
  measure,
  type Measured,
} from "./acceptance.ts";

/** A step makes progress if its residual is below this share of the best one, or of the last one. */
const PROGRESS = { onBest: 0.999, onLast: 0.9 };

/** The parameters that every iteration takes. */
export type IterationParams = Readonly<Record<"tolerance" | "max-iterations", Param<number>>>;

/** The values of those parameters. */
export type Limits = Values<IterationParams>;

/** An iteration. `step` gets X and F(X), and gives the next X or the cause of a breakdown. */
export interface Iteration {
  readonly start: Matrix;
  step(x: Matrix, f: Matrix): Matrix | string;
}

/** A small residual counts only once the last step was this small: X may be running off to ∞. */
const SETTLED = 1e-4;
/** A step this small is rounding noise. */
const STILL = 4e-16;
/** Steps without progress to bear once the residual is acceptable, and before it is. */
const PATIENCE = { acceptable: 2, searching: 25 };
/** A residual that rises this many times in a row, and by this factor, diverges. */
const DIVERGENCE = { rises: 12, growth: 1e8 };

/** The parameters that every iteration takes, to be spread into a method's own. */
export function iterationParams(maxIterations = 100): IterationParams {
  return {
    tolerance: param.number(1e-15, "relative residual at which to stop", { min: 0, max: 1e-3 }),
    "max-iterations": param.integer(maxIterations, "most steps to take", { min: 1, max: 100000 }),
  };
}

/** Follows the residuals of a run and says when to give up. */
class Progress {
  readonly history: number[];
  best: Measured;
  private idle = 0;
  private rises = 0;

  constructor(first: Measured) {
    this.history = [first.norm];
    this.best = first;
  }

  /** Records an iterate that a step of this relative size led to. Null means: go on. */
  record(next: Measured, stepSize: number): string | null {
    if (!Number.isFinite(next.relative)) return "the iteration diverges: an iterate overflows";
    const previous = this.history[this.history.length - 1], least = this.best.norm;
    const acceptable = this.best.relative <= ACCEPTABLE;
    this.history.push(next.norm);
    this.rises = next.norm > previous ? this.rises + 1 : 0;
    if (next.norm < PROGRESS.onBest * least) this.idle = 0;
    else if (acceptable || next.norm > PROGRESS.onLast * previous) this.idle++;
    if (next.norm < least) this.best = next;
    if (this.rises >= DIVERGENCE.rises && next.norm > DIVERGENCE.growth * least) {
      return `the iteration diverges: the residual grows to ${formatScientific(next.norm)}`;
    }
    const patience = acceptable ? PATIENCE.acceptable : PATIENCE.searching;
    return stepSize <= STILL || this.idle >= patience ? "the iteration stagnates" : null;
  }
}

/**
 * Runs an iteration until its relative residual meets the tolerance and its steps have become
 * small. If it ends otherwise, its best iterate is an answer, with a note, only if that has an
 * acceptable residual and the iterates had settled there.
 */
export function iterate(
  equation: FloatingEquation,
  { start, step }: Iteration,
  { tolerance, "max-iterations": limit }: Limits,
): Approximation | Failure {
  let current = measure(equation, start);
  if (!Number.isFinite(current.relative)) return failed("the residual overflows at the start");
  const progress = new Progress(current), { history } = progress;
  const course = (): { iterations: number; history: number[] } => (
    { iterations: history.length - 1, history }
  );
  const settled = Math.max(SETTLED, Math.sqrt(tolerance));
  let stepSize = 0, bestStep = 0, cause: string | null = null;
  while (current.norm !== 0 && !(current.relative <= tolerance && stepSize <= settled)) {
    if (history.length > limit) cause ??= `no convergence in ${limit} iterations`;
    const x = cause ?? step(current.x, current.f);
    if (typeof x === "string") {
      const { best } = progress,
        least = `least relative residual ${formatScientific(best.relative)}`;
      if (!(best.relative <= Math.max(ACCEPTABLE, tolerance) && bestStep <= settled)) {
        return failed(`${x} (${least})`, course());
      }
      const notes = [`Stopped short of the tolerance, with ${least}: ${x}.`];
      return accept(equation, best, { ...course(), notes });
    }
    stepSize = normFrobenius(subtract(x, current.x)) / normFrobenius(x);
    const leftBest = current === progress.best;
    current = measure(equation, x);
    cause = progress.record(current, stepSize);
    if (current === progress.best) bestStep = stepSize;
    else if (leftBest && stepSize < bestStep) bestStep = stepSize;
  }
  return accept(equation, current, course());
}
