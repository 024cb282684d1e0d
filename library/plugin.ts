/** The plugin API, with an example of each function (docs/plugins.md). */
export type { Ball } from "../core/ball/scalar/scalar.ts";
export type { Matrix } from "../core/linalg/dense/matrix.ts";
export type { Approximation, Enclosure, Failure } from "../core/plugin/define/outcome.ts";
export type { Output } from "../core/plugin/define/outputs.ts";
export type {
  Cases,
  Fraction,
  Generator,
  Given,
  KnownCase,
  Method,
  Plugin,
  Problem,
  Random,
} from "../core/plugin/define/types.ts";
export * as ball from "./ball.ts";
export * as bound from "./bound.ts";
export * as float from "./float.ts";
export * as system from "./system.ts";
export { problems } from "./problems.ts";

/**
 * A set of matrices, as midpoints and radii.
 *
 * @example
 * ```ts
 * import assert from "node:assert/strict";
 * import { ball, BallMatrix } from "verimat";
 *
 * assert(!ball.widen(BallMatrix.identity(2), 0.5).isPoint());
 * ```
 */
export { BallMatrix } from "../core/ball/matrix/ball_matrix.ts";

/**
 * The checks that a problem's `prepare` makes on its matrices.
 *
 * @example
 * ```ts
 * import assert from "node:assert/strict";
 * import { BallMatrix, InputError, operand, squareOperand } from "verimat";
 *
 * const given = { matrices: { A: BallMatrix.zeros(2, 3) } };
 * assert.equal(operand(given, "A", { rows: 2 }).cols, 3);
 * assert.throws(() => squareOperand(given, "A"), InputError);
 * ```
 */
export { operand, squareOperand } from "../core/plugin/define/operands.ts";

/**
 * The three ways in which a method can end.
 *
 * @example
 * ```ts
 * import assert from "node:assert/strict";
 * import { approximate, BallMatrix, failed, float, verified } from "verimat";
 *
 * assert.equal(verified(BallMatrix.identity(2), ["exists"]).status, "verified");
 * assert.equal(approximate(float.identity(2), { iterations: 3 }).iterations, 3);
 * assert.equal(failed("A is singular").reason, "A is singular");
 * ```
 */
export { approximate, failed, verified } from "../core/plugin/define/outcome.ts";

/**
 * Typed parameters with their defaults.
 *
 * @example
 * ```ts
 * import assert from "node:assert/strict";
 * import { param, slicesParam } from "verimat";
 *
 * assert.equal(param.integer(12, "degree", { min: 1 }).default, 12);
 * assert.equal(slicesParam().default, 2);
 * ```
 */
export { param, slicesParam } from "../core/plugin/define/params.ts";

/**
 * Makes a method, which the library's functions also accept.
 *
 * @example
 * ```ts
 * import assert from "node:assert/strict";
 * import { approximate, defineMethod, expm, float, problems } from "verimat";
 *
 * const method = defineMethod({
 *   problem: problems.expm,
 *   name: "euler",
 *   kind: "approximation",
 *   summary: "I + A",
 *   run: ({ a }) => approximate(float.addIdentity(a.mid, 1)),
 * });
 * const x = expm([[0.5]], { method });
 * assert.deepEqual(x.status === "approximate" && x.mid, [[1.5]]);
 * ```
 */
export { defineMethod } from "../core/plugin/define/types.ts";

/**
 * Makes a problem, a family of inputs, and inputs with known solutions.
 *
 * @example
 * ```ts
 * import assert from "node:assert/strict";
 * import { BallMatrix, defineCases, defineGenerator, defineProblem, squareOperand } from "verimat";
 *
 * const problem = defineProblem({
 *   name: "square",
 *   summary: "the square of a matrix",
 *   equation: "X = A²",
 *   operands: [{ name: "A", summary: "a square matrix" }],
 *   prepare: (given) => squareOperand(given, "A"),
 *   size: (a) => a.rows,
 * });
 * const given = { matrices: { A: BallMatrix.identity(1) } };
 * const one = defineGenerator({
 *   name: "one",
 *   problems: ["square"],
 *   summary: "the number 1",
 *   generate: () => given,
 * });
 * const cases = defineCases({
 *   problem,
 *   draw: () => [{ name: "one", given, solution: { re: [[[1n, 1n]]] } }],
 * });
 * assert.deepEqual([problem.type, one.type, cases.type], ["problem", "generator", "cases"]);
 * ```
 */
export { defineCases, defineGenerator, defineProblem } from "../core/plugin/define/types.ts";
