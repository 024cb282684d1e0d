/** The answer to one request of a client. It has the fields of `--json`, with planes for matrices. */
import { BallMatrix } from "../../core/ball/matrix/ball_matrix.ts";
import { InputError } from "../../core/errors.ts";
import { toPlanes } from "../../core/formats/binary/wire.ts";
import type { Matrix } from "../../core/linalg/dense/matrix.ts";
import { GOAL } from "../../core/plugin/define/goal.ts";
import { memoryEstimate } from "../../core/plugin/define/memory.ts";
import { formOf } from "../../core/plugin/define/outputs.ts";
import { param, resolveParams } from "../../core/plugin/define/params.ts";
import type { Given, Method } from "../../core/plugin/define/types.ts";
import { answer } from "../../core/plugin/run/answer.ts";
import { decimalBall } from "../../core/plugin/run/plain_decimal.ts";
import { findReference } from "../../core/plugin/run/reference.ts";
import { prepareInput } from "../../core/plugin/run/solve.ts";
import { findMethod, findProblem, registryOf } from "../catalog.ts";
import { checkResult, referenceDigits, REQUIRED } from "../check_result.ts";
import { checkText, requirementText } from "../check_text.ts";
import { Call } from "../command.ts";
import { watched } from "../watch/watch.ts";
import { type Arguments, bind } from "./bind.ts";
import { matrixOf, plainOf } from "./values.ts";

interface Request extends Arguments {
  readonly action: "solve" | "check";
  readonly problem: string;
}

const WISHES = { ...GOAL, condition: param.boolean(false, "add the condition number") };

/** Looking a method up takes longer than a small problem. */
const methods = new Map<string, Method>();

async function methodFor({ problem: name, keywords }: Request, served: Call): Promise<Method> {
  const wanted = keywords.method ? [String(keywords.method)] : [], key = `${name} ${wanted}`;
  if (!methods.has(key)) {
    const call = new Call([], new Map([["plugin", served.all("plugin")], ["method", wanted]]));
    const problem = await findProblem(name, call) ?? (await registryOf(call)).problem(name);
    methods.set(key, await findMethod(problem, call));
  }
  return methods.get(key)!;
}

function paramsOf(value: unknown = {}): Record<string, unknown> {
  const params = plainOf(value);
  if (typeof params === "object" && !Array.isArray(params)) return Object(params);
  throw new InputError("Cannot read params: expected names with their values");
}

/** Refuses work that cannot fit in memory, and guards the rest. */
function guarded<T>({ problem, kind }: Method, given: Given, work: (input: unknown) => T): T {
  const input = prepareInput(problem, given);
  const bytes = kind === "enclosure" ? memoryEstimate(problem, input, given) : 0;
  return watched({ title: problem.name, bytes, mayBeSilent: false }, () => work(input)).result;
}

function output(x: BallMatrix | Matrix): object {
  if (!(x instanceof BallMatrix)) return toPlanes(BallMatrix.exact(x));
  return { ...toPlanes(x), decimal: x.long ? decimalBall(x.long) : undefined };
}

function solve(method: Method, request: Request): object {
  const { problem } = method;
  const { given, rest } = bind(problem, request, ["method", "params", ...Object.keys(WISHES)]);
  const { method: _, params, ...wishes } = rest;
  const asked = { params: paramsOf(params), ...resolveParams(problem.name, WISHES, wishes) };
  const { summary, outcome } = guarded(method, given, (input) => answer(method, input, asked));
  if (outcome.status === "failed") return summary;
  const proof = outcome.status === "verified" ? outcome : undefined;
  const extras = Object.entries<BallMatrix | Matrix>(outcome.extras ?? {});
  return {
    ...summary,
    form: formOf(problem.outputs),
    value: output(outcome.value),
    extras: Object.fromEntries(extras.map(([name, x]) => [name, output(x)])),
    region: proof?.region && output(proof.region),
    undecided: proof?.undecided && output(proof.undecided),
  };
}

function check(method: Method, request: Request): object {
  const { problem } = method;
  const { given, rest } = bind(problem, request, ["answer", "require_digits", "method", "params"]);
  if (rest.answer === undefined) throw new InputError("Missing answer, the matrix to check");
  const required = rest.require_digits === undefined
    ? undefined
    : resolveParams("the check", { digits: REQUIRED }, { digits: rest.require_digits }).digits;
  const options = {
    answer: matrixOf("answer", rest.answer),
    near: !rest.method && !rest.params && !given.matrices.start,
    params: paramsOf(rest.params),
    digits: referenceDigits(required),
  };
  const reference = findReference(method, given, options);
  const result = checkResult(problem, reference, required);
  const verdict = required ? `\n${requirementText(result, required)}` : "";
  return { ...result, text: checkText(result, problem, reference) + verdict };
}

/** `served` is the call of `verimat serve`, with its plugins. Throws `InputError`. */
export async function replyTo(message: unknown, served: Call): Promise<object> {
  const request = message as Request, method = await methodFor(request, served);
  return request.action === "check" ? check(method, request) : solve(method, request);
}
