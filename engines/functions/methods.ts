/** The methods that every function of one square matrix has. */
import type { BallMatrix } from "../../core/ball/matrix/mod.ts";
import { defineMethod, type Method, type Problem } from "../../core/plugin/mod.ts";
import type { MatrixFunction } from "./function.ts";
import { parlett } from "./parlett.ts";
import { evaluate } from "./search.ts";

/** A square matrix. */
export interface FunctionInput {
  readonly a: BallMatrix;
}

/** The default method, for the function that an input asks for. */
export function autoMethod<I extends FunctionInput>(
  problem: Problem<I>,
  summary: string,
  functionOf: (input: I) => MatrixFunction,
): Method<I> {
  return defineMethod({
    problem,
    name: "auto",
    kind: "enclosure",
    summary,
    run: (input, _, goal) => evaluate(functionOf(input), input.a, goal),
  });
}

/** The unverified method to compare with. */
export function parlettMethod<I extends FunctionInput>(
  problem: Problem<I>,
  functionOf: (input: I) => MatrixFunction,
): Method<I> {
  return defineMethod({
    problem,
    name: "parlett",
    kind: "approximation",
    summary: "the complex Schur form and Parlett's recurrence, unverified",
    citation: "Parlett 1976",
    run: (input) => parlett(functionOf(input), input.a.mid),
  });
}
