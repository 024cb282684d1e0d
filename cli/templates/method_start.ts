/** A working method for any problem, in any language, and a spec that sets it beside `auto`. */
import { existsSync } from "node:fs";
import { InputError } from "../../core/errors.ts";
import { toRows } from "../../core/linalg/dense/matrix.ts";
import type { Problem } from "../../core/plugin/define/types.ts";
import type { Registry } from "../../core/plugin/registry/registry.ts";
import { seededRandom } from "../../core/plugin/run/random.ts";
import { PROBLEM_NAMES } from "../../plugins/names.ts";
import { importDefault, moduleUrl } from "../lazy.ts";
import { octaveFunction, pythonFunction, type Starter, typescriptMethod } from "./functions.ts";
import methodTemplate from "./method.ts";
import type { Template } from "./template.ts";

/** The extension of each language's files. */
export const LANGUAGES = { ts: ".ts", python: ".py", octave: ".m" } as const;

/** An entry of `inputs`: a generator, with a few sizes if it has any, or else a known case. */
function inputOf({ name }: Problem, registry: Registry): string {
  const all = registry.generators(name), sized = all.filter(({ params }) => params?.n);
  const generator = sized.find((each) => each.name.startsWith("random-")) ?? sized[0] ?? all[0];
  if (generator) {
    return `{ generator: ${generator.name}${generator.params?.n ? ", n: [4, 9, 16]" : ""} }`;
  }
  const matrices = registry.cases(name).flatMap((cases) => cases.draw(seededRandom(1)))
    .map(({ given }) => Object.entries(given.matrices))
    .find((operands) => operands.length > 0 && operands.every(([, x]) => !x.isComplex));
  if (!matrices) return "{ file: input.json }";
  const rows = matrices.map(([name, { mid }]) => [name, toRows(mid.re, mid.cols)]);
  return `{ label: example, as_double: true, matrices: ${
    JSON.stringify(Object.fromEntries(rows))
  } }`;
}

/** The files of a new method. Throws `InputError`. */
export async function methodStart(
  order: { name: string; problem: string; language: keyof typeof LANGUAGES; registry: Registry },
): Promise<Template> {
  const { name, language, registry } = order, problem = registry.problem(order.problem);
  if (language === "ts" && problem.name === "expm") return methodTemplate(name);
  const entry = language === "ts"
    ? `"${name}"`
    : `{ name: "${name}", ${language}: "${name}${LANGUAGES[language]}:solve" }`;
  const spec = `problem: ${problem.name}
repeats: 3
inputs:
  - ${inputOf(problem, registry)}
methods:
  - auto
  - ${entry}
charts:
  - { x: n, y: error_or_radius }
  - { x: n, y: seconds, scale: log }
`;
  if (language === "ts") {
    if (PROBLEM_NAMES.includes(problem.name)) {
      return { plugin: typescriptMethod(name, problem), spec };
    }
    throw new InputError(
      `Cannot make a method of your own problem in ts: add it to that plugin's file`,
    );
  }
  const path = `plugins/${problem.name}/starter`;
  const starter: Starter = existsSync(new URL(moduleUrl(path)))
    ? await importDefault<Starter>(path)
    : {};
  const write = language === "python" ? pythonFunction : octaveFunction;
  const warning = starter[language]
    ? undefined
    : `There is no example for ${problem.name}: the function has no body yet.`;
  return { plugin: write(problem, starter), spec, warning };
}
