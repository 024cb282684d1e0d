/** Turns what a program answered into a run, by the rules of a plugin's results. */
import type { BallMatrix } from "../../ball/matrix/ball_matrix.ts";
import { transpose } from "../../ball/matrix/shape.ts";
import { InputError } from "../../errors.ts";
import { fromWire } from "../../formats/binary/wire.ts";
import { approximate, failed, type Outcome, verified } from "../../plugin/define/outcome.ts";
import type { Output } from "../../plugin/define/outputs.ts";
import type { Problem } from "../../plugin/define/types.ts";
import { roundAndValidate, type Run } from "../../plugin/run/solve.ts";
import { checkFields, type Reply } from "./reply_fields.ts";
import { matricesOf, type Request } from "./request.ts";

/** A multiset is a row. A plain list is a column if an operand is a vector of its length. */
function outputOf(
  data: unknown,
  { name, form }: Pick<Output, "name" | "form">,
  request: Request,
): BallMatrix {
  const x = fromWire(data, name);
  if (form === "multiset") return x.cols === 1 ? transpose(x) : x;
  const operands = matricesOf(request).map(([, operand]) => operand);
  const answersVector = operands.length > 1 &&
    operands.some(({ rows, cols, flat }) => flat || (cols === 1 && rows > 1));
  return Object(data).flat && form !== "rows" && answersVector ? transpose(x) : x;
}

function resultOf(answer: Reply, problem: Problem, request: Request): Outcome {
  const { iterations, notes, clusters } = answer;
  const course = { iterations, notes, history: answer.history?.map((x) => x ?? NaN) };
  if (answer.failed) return failed(answer.failed, course);
  const value = outputOf(answer.value, { ...problem.outputs?.[0], name: "value" }, request);
  const extras = Object.entries(answer.extras ?? {}).map(([name, data]) => {
    const declared = problem.outputs?.find((output) => output.name === name);
    return [name, outputOf(data, declared ?? { name }, request)] as const;
  });
  if (!value.rad) {
    if (answer.claims?.length) throw new InputError("it has claims, but its value has no rad");
    const mids = extras.map(([name, x]) => [name, x.mid]);
    return approximate(value.mid, { ...course, extras: Object.fromEntries(mids) });
  }
  const unproved = extras.find(([, x]) => !x.rad);
  if (unproved) throw new InputError(`its value has a rad, but ${unproved[0]} has none`);
  const [region, undecided] = (["region", "undecided"] as const)
    .map((key) => answer[key] === undefined ? undefined : fromWire(answer[key], key));
  if (region?.isFinite() === false) throw new InputError("region is not finite");
  const details = { ...course, extras: Object.fromEntries(extras), region, undecided, clusters };
  return verified(value, answer.claims ?? ["exists"], details);
}

/** The run of a method that does not apply. */
export function skippedRun(reason: string): Run {
  return { outcome: failed(reason), skipped: true, seconds: 0 };
}

function runOf(data: unknown, problem: Problem, request: Request): Run {
  const answer = checkFields(data);
  if (answer.skipped) return skippedRun(answer.skipped);
  if (answer.seconds === undefined) throw new InputError("seconds is missing");
  const outcome = resultOf(answer, problem, request);
  // A proof for the midpoints alone is none for the input.
  const inexact = matricesOf(request).find(([, { rad }]) => rad)?.[0];
  if (outcome.status === "verified" && inexact && !answer.covers_radii) {
    return skippedRun(
      `${inexact} has radii, and the program's enclosure lacks covers_radii; ` +
        "as_double takes a file's decimals as doubles",
    );
  }
  return { outcome: roundAndValidate(outcome), skipped: false, seconds: answer.seconds };
}

/** The run that a reply reports. Throws `InputError` if it breaks the protocol. */
export function readReply(data: unknown, problem: Problem, request: Request): Run {
  try {
    return runOf(data, problem, request);
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    throw new InputError(`Cannot accept the program's reply: ${error.message}`);
  }
}
