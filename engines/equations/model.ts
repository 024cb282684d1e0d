/** From a nonlinear problem and a source of approximations to scaled attempts at a proof. */
import { stage } from "../../core/plugin/mod.ts";
import type { BallMatrix } from "../../core/ball/matrix/mod.ts";
import { exponentOf } from "../../core/ball/scalar/mod.ts";
import { allFinite, type Matrix, maxAbs } from "../../core/linalg/dense/mod.ts";
import type { Attempt, Equation } from "./equation.ts";
import { type Frame, inverted, pointInFrame } from "./frame.ts";

/** A diagonal balancing, and the exponent that the solution is expected to have after it. */
export interface Scaling {
  readonly balance: Int32Array;
  readonly size: number;
}

/** How a problem is scaled and handed to the engine. */
export interface Model<I> {
  coefficients(input: I): BallMatrix[];
  /** Those worth trying, the most promising first. */
  scalings(input: I): Scaling[];
  /** An input whose solutions `frame` maps to those of the given one, member by member. */
  rescale(input: I, scaling: Scaling): I;
  frame(scaling: Scaling): Frame;
  /** The equation of a scaled input, to be expanded near x. */
  equation(scaled: I, x: Matrix): Equation;
}

/** Approximate solutions of a scaled input, computed as they are asked for; null for a miss. */
export type Approximations<I> = (scaled: I) => Iterable<Matrix | null | undefined>;

/** Each approximation under each scaling, with the equation rescaled to the size that it has. */
export function* attempts<I extends { readonly start?: Matrix }>(
  model: Model<I>,
  input: I,
  approximations: Approximations<I>,
): Iterable<Attempt> {
  for (const guess of model.scalings(input)) {
    stage("approximating the solution");
    const start = input.start && pointInFrame(input.start, inverted(model.frame(guess)));
    for (const x of approximations({ ...model.rescale(input, guess), start })) {
      if (!x || !allFinite(x)) continue;
      const largest = maxAbs(x), excess = largest > 0 ? exponentOf(largest) : 0;
      const scaling = { ...guess, size: guess.size + excess };
      const rows = new Int32Array(x.rows).fill(-excess);
      const start = pointInFrame(x, { rows, cols: new Int32Array(x.cols) });
      const equation = model.equation(model.rescale(input, scaling), start);
      yield { equation, start, frame: model.frame(scaling) };
    }
  }
}
