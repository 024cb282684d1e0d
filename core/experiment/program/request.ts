/** What a program is asked: docs/experiments/programs.md has the protocol. */
import { parseBall } from "../../ball/decimal/decimal.ts";
import { BallMatrix } from "../../ball/matrix/ball_matrix.ts";
import { toWire, type WireMatrix } from "../../formats/binary/wire.ts";
import { fromRows } from "../../linalg/dense/matrix.ts";
import { COMMON_CLAIMS } from "../../plugin/define/outputs.ts";
import { type ParamValue, resolveParams } from "../../plugin/define/params.ts";
import type { Given, Problem } from "../../plugin/define/types.ts";
import type { Point } from "../spec/grid.ts";

/** An operand, an option or a parameter. */
type Argument = (WireMatrix & { readonly scalar?: true }) | ParamValue;

/** One input for a program. */
export interface Request {
  readonly problem: string;
  /** The positional operands, and their names. One that a keyword replaces is null. */
  readonly operands: readonly (Argument | null)[];
  readonly names: readonly string[];
  /** The other operands, the problem's options and the method's parameters. */
  readonly keywords: Readonly<Record<string, Argument>>;
  /** The keywords without which the program would answer another question. */
  readonly required: readonly string[];
  /** What the problem declares. */
  readonly outputs: readonly string[];
  readonly claims: readonly string[];
}

/** A number that was typed as text is a ball, since it may be no double. */
function optionOf(value: ParamValue): Argument {
  const ball = typeof value === "string" && parseBall(value);
  if (!ball) return value;
  const [mid, low] = [ball.mid, ball.low].map((x) => fromRows([[x]]));
  return { ...toWire(BallMatrix.fromParts(mid, Float64Array.of(ball.rad), low)), scalar: true };
}

/** The names of the positional operands: those of a declared form if the input has just that. */
function positionalNames({ operands, forms = [] }: Problem, { matrices }: Given): string[] {
  const usual = operands.filter(({ flag }) => !flag).map(({ name }) => name);
  const complete = [usual, ...forms].find((names) => names.every((name) => name in matrices));
  const replaced = operands.filter(({ name }) => name in matrices).map(({ replaces }) => replaces);
  return [...complete ?? usual.filter((name) => name in matrices || replaced.includes(name))];
}

/** The request for an input, or why a program cannot be given it. */
export function requestOf(problem: Problem, given: Given, params: Point): Request | string {
  const { matrices, flatLists = [], document, object } = given, text = document?.text ?? object;
  if (problem.document && typeof text !== "string") return "the input has no text to pass on";
  const operandOf = (name: string): WireMatrix => (
    { ...toWire(matrices[name]), ...flatLists.includes(name) && { flat: true } }
  );
  const names = positionalNames(problem, given);
  const others = Object.keys(matrices).filter((name) => !names.includes(name));
  const declared = problem.options ?? {};
  const options = Object.entries(resolveParams(problem.name, declared, given.options));
  const changed = options.filter(([name, value]) => value !== declared[name].default);
  return {
    problem: problem.name,
    operands: [
      ...problem.document ? [text as string] : [],
      ...names.map((name) => name in matrices ? operandOf(name) : null),
    ],
    names: [...problem.document ? [problem.document] : [], ...names],
    keywords: Object.fromEntries([
      ...Object.entries(params),
      ...others.map((name) => [name, operandOf(name)]),
      ...options.map(([name, value]) => [name, optionOf(value)]),
    ]),
    required: [
      ...others.filter((name) => name !== "start"),
      ...changed.map(([name]) => name),
      ...Object.keys(params),
    ],
    outputs: problem.outputs?.map(({ name }) => name) ?? [],
    claims: Object.keys({ ...COMMON_CLAIMS, ...problem.claims }),
  };
}

/** The matrices of a request by name. A start is left out: it is no part of the question. */
export function matricesOf({ names, operands, keywords }: Request): [string, WireMatrix][] {
  return [...names.map((name, i) => [name, operands[i]] as const), ...Object.entries(keywords)]
    .flatMap(([name, x]) => x && typeof x === "object" && name !== "start" ? [[name, x]] : []);
}
