/** `verimat check`: proved bounds on the error of an answer from other software. */
import { InputError } from "../core/errors.ts";
import { namingFiles, readMatrix } from "../core/formats/read/given.ts";
import { findReference } from "../core/plugin/run/reference.ts";
import { findMethod, registryOf } from "./catalog.ts";
import { checkResult, provedDigits, referenceDigits, REQUIRED } from "./check_result.ts";
import { checkText, requirementText } from "./check_text.ts";
import type { Call, Command, Flag } from "./command.ts";
import { problemFlags, readFiles, readingFlags, readingOf } from "./input.ts";
import { importModule } from "./lazy.ts";
import { print, warn } from "./output.ts";
import { assignments } from "./parse.ts";

const FLAGS: readonly Flag[] = [
  { name: "answer", value: "FILE", summary: "the answer to check (required)" },
  { name: "require-digits", value: "N", summary: REQUIRED.summary },
  { name: "heat-map", value: "FILE", summary: "draw each entry's proved digits, as .png or .svg" },
  { name: "method", value: "NAME", summary: "compare with this method's solution" },
  { name: "param", value: "NAME=VALUE", repeat: true, summary: "set a parameter of the method" },
  { name: "json", summary: "print one JSON object" },
  ...readingFlags(),
];

async function run(call: Call): Promise<number> {
  const problem = (await registryOf(call)).problem(call.args[0]);
  const source = call.text("answer"), picture = call.text("heat-map");
  if (!source) throw new InputError("Missing --answer FILE, the answer to check");
  if (picture && !/\.(png|svg)$/i.test(picture)) {
    throw new InputError(`Cannot write ${picture}: a heat map is .png or .svg`);
  }
  const required = call.has("require-digits")
    ? call.checked("require-digits", REQUIRED)
    : undefined;
  const method = await findMethod(problem, call), loaded = await readFiles(problem, call.shift());
  // The radius flags describe the input, not the answer.
  const read = await readMatrix(source, {
    ...readingOf(call),
    "radius": "",
    "relative-radius": "",
  }, problem);
  for (const note of read.notes) warn(note);
  const options = {
    answer: read.matrix,
    near: !["method", "param", "start"].some((flag) => call.has(flag)),
    params: assignments(call),
    digits: referenceDigits(required),
  };
  const reference = namingFiles(loaded, () => findReference(method, loaded.given, options));
  const { outcome, errors } = reference, result = checkResult(problem, reference, required);
  print(call.has("json") ? JSON.stringify(result) : checkText(result, problem, reference));
  if (required && !call.has("json")) print(requirementText(result, required));
  if (outcome.status === "failed") return 1;
  if (picture) {
    const { writeHeatMap } = await importModule<typeof import("../core/report/chart/heat_map.ts")>(
      "core/report/chart/heat_map",
    );
    const digits = provedDigits(errors!, outcome.value);
    await writeHeatMap(picture, digits, { title: `Digits proved correct: ${problem.name}` });
    warn(`Saved ${picture}`);
  }
  return result.passed === false ? 1 : 0;
}

const check: Command = {
  summary: "prove bounds on the error of an answer from other software",
  usage: "PROBLEM FILE...",
  flags: FLAGS,
  async moreFlags(call): Promise<Flag[]> {
    const problems = (await registryOf(call)).problems();
    const problem = call.args.flatMap((word) => problems.filter(({ name }) => name === word))[0];
    return problem ? problemFlags(problem) : [];
  },
  details: (): string =>
    "The files and flags of the problem are those of verimat PROBLEM. If a program computed the\n" +
    "answer from doubles, pass --as-double. Example:\n" +
    "  verimat check expm a.npy --answer x.npy --require-digits 12",
  run,
};
export default check;
