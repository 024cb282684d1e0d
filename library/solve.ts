/** What the library's functions share: from plain arrays and options to a result. */
import type { BallMatrix } from "../core/ball/matrix/ball_matrix.ts";
import { toDyadic } from "../core/ball/scalar/binary64.ts";
import { InputError } from "../core/errors.ts";
import { GOAL } from "../core/plugin/define/goal.ts";
import { type ParamValue, resolveParams } from "../core/plugin/define/params.ts";
import type { Method, Problem } from "../core/plugin/define/types.ts";
import { Registry } from "../core/plugin/registry/registry.ts";
import { answer } from "../core/plugin/run/answer.ts";
import { fromPlain, type PlainMatrix, type PointInput } from "../core/plugin/run/plain.ts";
import { prepareInput } from "../core/plugin/run/solve.ts";
import builtIn from "../plugins/mod.ts";
import { type Result, toResult } from "./result.ts";

/** The options that every problem's function takes. */
export interface Options {
  /** The name of a built-in method, or one of your own. The default, `auto`, is verified. */
  readonly method?: string | Method;
  /** Parameters of the method. */
  readonly params?: Readonly<Record<string, ParamValue>>;
  /** The normwise digits at which `auto` stops raising its precision. Default 15, at most 1000. Above
   * 16, the result has `decimal`. */
  readonly digits?: number;
  /** Whether every entry that is not exactly zero is to have those digits. */
  readonly entrywise?: boolean;
  /** The budget: the highest precision of `auto`, in bits. By default it fits order and digits. */
  readonly maxBits?: number;
  /** Whether to add the condition number, for the problems that define one. */
  readonly condition?: boolean;
}

/** The options of the matrix equations that have several solutions. */
export interface StartOptions extends Options {
  /** An approximation of the solution. */
  readonly start?: PointInput;
}

/** The same with the default method, which finds only the wanted solution. */
export interface AutoOptions extends StartOptions {
  /** The default. */
  readonly method?: "auto";
}

/** A problem's input as the user passed it: matrices by operand name, or its own kind of object. */
export interface Passed {
  readonly matrices: Readonly<Record<string, unknown>>;
  readonly object?: unknown;
}

const COMMON: readonly string[] = ["method", "params", ...Object.keys(GOAL), "condition"];

let registry: Registry | undefined;

function methodOf(problem: Problem, method: string | Method): Method {
  if (typeof method === "string") {
    return (registry ??= new Registry(builtIn)).method(problem.name, method);
  }
  if (method?.problem === problem) return method;
  throw new InputError(`Cannot run ${problem.name}: the method given is not one of this problem`);
}

/** Options of type text hold decimals. A number means its double, so write that out in full. */
export function exactText(value: unknown): unknown {
  if (Array.isArray(value)) return value.map(exactText).join();
  if (typeof value !== "number" || !Number.isFinite(value) || value === 0) return value;
  const { mantissa, exponent } = toDyadic(value);
  return exponent >= 0
    ? `${mantissa << BigInt(exponent)}`
    : `${mantissa * 5n ** BigInt(-exponent)}e${exponent}`;
}

function ownOptions(problem: Problem, options: object): Record<string, unknown> {
  const own = problem.options ?? {}, values: Record<string, unknown> = {};
  const start = problem.operands.filter(({ name }) => name === "start").map(({ name }) => name);
  for (const [name, value] of Object.entries(options)) {
    if (Object.hasOwn(own, name)) {
      values[name] = own[name].type === "text" ? exactText(value) : value;
    } else if (!COMMON.includes(name) && !start.includes(name) && value !== undefined) {
      const names = [...COMMON, ...start, ...Object.keys(own)].join(", ");
      throw new InputError(`${problem.name} has no option "${name}"; its options: ${names}`);
    }
  }
  return values;
}

/** Solves a problem whose midpoints are of type `M`. Throws `InputError` for misuse. */
export function solve<M extends PlainMatrix = PlainMatrix>(
  problem: Problem,
  passed: Passed,
  options: Options,
): Result<M> {
  const method = methodOf(problem, options.method ?? "auto");
  const matrices: Record<string, BallMatrix> = {};
  for (const name in passed.matrices) {
    const value = passed.matrices[name];
    if (value !== undefined) matrices[name] = fromPlain(name, value);
  }
  const given = { matrices, object: passed.object, options: ownOptions(problem, options) };
  const { params, condition, digits, entrywise, maxBits } = options;
  const request = {
    params,
    condition,
    ...resolveParams(problem.name, GOAL, { digits, entrywise, maxBits }),
  };
  return toResult(answer(method, prepareInput(problem, given), request)) as Result<M>;
}
