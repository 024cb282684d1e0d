/** The command of a problem, made from its description. */
import { namingFiles } from "../core/formats/read/given.ts";
import { GOAL } from "../core/plugin/define/goal.ts";
import { memoryEstimate } from "../core/plugin/define/memory.ts";
import type { Problem } from "../core/plugin/define/types.ts";
import { answer } from "../core/plugin/run/answer.ts";
import { prepareInput } from "../core/plugin/run/solve.ts";
import { findMethod, registryOf } from "./catalog.ts";
import type { Call, Command, Flag } from "./command.ts";
import { problemFlags, readFiles, readingFlags } from "./input.ts";
import { answerJson } from "./json.ts";
import { importModule } from "./lazy.ts";
import { print } from "./output.ts";
import { assignments } from "./parse.ts";
import { answerText } from "./text.ts";
import { watched } from "./watch/watch.ts";

/** From this size on, one stage of `auto` can last seconds. */
const LARGE_SIZE = 100;
/** As a shell reports Ctrl-C. */
const INTERRUPTED = 130;

function flagsOf(problem: Problem): Flag[] {
  const condition = { name: "condition", summary: "add the condition number, without proof" };
  const plot = { name: "plot", value: "FILE", summary: "draw the result, as .png, .svg or .pdf" };
  return [
    { name: "method", value: "NAME", summary: "one of the methods below (default: auto)" },
    { name: "param", value: "NAME=VALUE", repeat: true, summary: "set a parameter of the method" },
    {
      name: "digits",
      value: "N",
      summary: `${GOAL.digits.summary} (default: ${GOAL.digits.default})`,
    },
    { name: "entrywise", summary: GOAL.entrywise.summary },
    { name: "max-bits", value: "N", summary: GOAL.maxBits.summary },
    ...problemFlags(problem),
    ...(problem.condition ? [condition] : []),
    { name: "json", summary: "print one JSON object" },
    { name: "out", value: "FILE", summary: "save the result, in the format of the extension" },
    ...(problem.plot ? [plot] : []),
    ...readingFlags(),
  ];
}

async function solve(problem: Problem, call: Call): Promise<number> {
  const method = await findMethod(problem, call);
  const request = {
    params: assignments(call),
    digits: call.checked("digits", GOAL.digits),
    entrywise: call.has("entrywise"),
    maxBits: call.checked("max-bits", GOAL.maxBits),
    condition: call.has("condition"),
  };
  const loaded = await readFiles(problem, call);
  const input = namingFiles(loaded, () => prepareInput(problem, loaded.given));
  const out = call.text("out");
  const save = out &&
    (await importModule<typeof import("./save.ts")>("cli/save")).saverTo(out, loaded.paths);
  const picture = problem.plot && call.text("plot");
  const draw = picture &&
    (await importModule<typeof import("./plot.ts")>("cli/plot")).plotterTo(picture, problem, input);
  const forecast = {
    title: problem.name,
    bytes: method.kind === "enclosure" ? memoryEstimate(problem, input, loaded.given) : 0,
    mayBeSilent: method.name !== "auto" || problem.size(input) >= LARGE_SIZE,
  };
  const { result, interrupted } = watched(forecast, () => answer(method, input, request));
  const { outcome } = result;
  print(call.has("json") ? answerJson(result) : answerText(result, problem));
  if (outcome.status === "failed") return interrupted ? INTERRUPTED : 1;
  if (save) await save(outcome);
  if (draw) draw(outcome);
  return interrupted ? INTERRUPTED : 0;
}

/** The command that solves a problem. */
export function problemCommand(problem: Problem): Command {
  return {
    summary: `${problem.summary}\n\n  ${problem.equation}`,
    usage: "FILE...",
    flags: flagsOf(problem),
    async details(call): Promise<string> {
      const { describeProblem } = await importModule<typeof import("./describe.ts")>(
        "cli/describe",
      );
      return describeProblem(problem, await registryOf(call));
    },
    run: (call): Promise<number> => solve(problem, call),
  };
}
