/** Checks that what a user's module exports has the shape of plugins. */
import { InputError } from "../../errors.ts";
import { resolveParams } from "../define/params.ts";
import type { Params } from "../define/params.ts";
import type { Plugin, Problem } from "../define/types.ts";

type Fields = Readonly<Record<string, unknown>>;

/** A test of a field, and what it wants in words. */
type Rule = readonly [(value: unknown) => boolean, string];

const isObject = (value: unknown): value is Fields => typeof value === "object" && value !== null;
const isText = (value: unknown): value is string => typeof value === "string";
const optional = ([test, wanted]: Rule): Rule => [(x) => x === undefined || test(x), wanted];

/** Whether the text can name a plugin: it ends up in commands and file names. */
export function isPluginName(value: unknown): boolean {
  return isText(value) && /^[A-Za-z][\w.-]*$/.test(value);
}

function areParams(value: unknown): boolean {
  const types: unknown[] = ["integer", "number", "boolean", "choice", "text"];
  return isObject(value) &&
    Object.values(value).every((p) => isObject(p) && types.includes(p.type) && "default" in p);
}

/** Names that a saved result uses for itself. */
const RESERVED = /^(?:mid|rad|claims|clusters|region|undecided|verimat_format)$|_rad$/;

/** `first` says whether the list begins with the first output, which alone can be `rows`. */
function outputsRule(first: boolean): Rule {
  const isOutput = (x: unknown, at: number): boolean =>
    isObject(x) && isText(x.name) && /^[A-Za-z]\w*$/.test(x.name) && !RESERVED.test(x.name) &&
    isText(x.summary) &&
    [undefined, "matrix", "multiset", ...first && at === 0 ? ["rows"] : []].includes(
      x.form as string,
    );
  return optional([
    (x) =>
      Array.isArray(x) && (x.length > 0 || !first) && x.every(isOutput) &&
      new Set(x.map(({ name }) => name)).size === x.length,
    "a list of { name, summary } with distinct names that a saved result does not use itself, " +
    'each of the form "matrix", "multiset" or, for the value, "rows"',
  ]);
}

const CLAIMS = optional([
  (x) =>
    isObject(x) && Object.entries(x).every(([name, text]) => isPluginName(name) && isText(text)),
  "an object that gives the meaning of each claim, whose name is one word",
]);
const NAME: Rule = [isPluginName, "a letter followed by letters, digits, '-', '_' or '.'"];
const TEXT: Rule = [isText, "a string"];
const FUNCTION: Rule = [(x) => typeof x === "function", "a function"];
const PARAMS = optional([areParams, "an object of param.integer(...) and the like"]);
const PROBLEM: Rule = [
  (x) => isObject(x) && x.type === "problem",
  "a problem object: one of `problems`, or from defineProblem",
];

const RULES: Readonly<Record<Plugin["type"], Readonly<Record<string, Rule>>>> = {
  problem: {
    name: NAME,
    summary: TEXT,
    equation: TEXT,
    operands: [
      (x) => Array.isArray(x) && x.every((o) => isText(o?.name) && isText(o.summary)),
      "a list of { name, summary }",
    ],
    forms: optional([
      (x) => Array.isArray(x) && x.every((form) => Array.isArray(form) && form.every(isText)),
      "a list of lists of operand names",
    ]),
    lookalikes: optional([(x) => isObject(x) && Object.values(x).every(isText), "texts by name"]),
    signature: optional(FUNCTION),
    options: PARAMS,
    outputs: outputsRule(true),
    claims: CLAIMS,
    plot: optional(FUNCTION),
    refute: optional(FUNCTION),
    prepare: FUNCTION,
    size: FUNCTION,
    memory: optional(FUNCTION),
    residual: optional(FUNCTION),
    encloseNear: optional(FUNCTION),
    condition: optional(FUNCTION),
  },
  method: {
    name: NAME,
    problem: PROBLEM,
    kind: [(x) => x === "enclosure" || x === "approximation", '"enclosure" or "approximation"'],
    summary: TEXT,
    params: PARAMS,
    outputs: outputsRule(false),
    claims: CLAIMS,
    applies: optional(FUNCTION),
    run: FUNCTION,
  },
  generator: {
    name: NAME,
    problems: [(x) => Array.isArray(x) && x.length > 0 && x.every(isText), "a list of names"],
    summary: TEXT,
    params: PARAMS,
    accepts: optional(FUNCTION),
    generate: FUNCTION,
  },
  cases: { problem: PROBLEM, draw: FUNCTION, drawLarge: optional(FUNCTION) },
};

function shown(value: unknown): string {
  if (isText(value)) return JSON.stringify(value);
  if (Array.isArray(value)) return "a list";
  if (typeof value === "function") return "a function";
  return isObject(value) ? "an object" : String(value);
}

function checkOutputOptions({ name, outputs = [], options = {} }: Problem): void {
  const stray = outputs.find(({ option }) => option && options[option]?.type !== "boolean");
  if (!stray) return;
  const wanted = "expected one of its boolean options";
  throw new InputError(
    `output ${stray.name} of problem "${name}" needs "${stray.option}", ${wanted}`,
  );
}

function checkPlugin(value: unknown): Plugin {
  if (!isObject(value) || !isText(value.type) || !Object.hasOwn(RULES, value.type)) {
    throw new InputError(
      `its default export holds ${shown(value)}, expected the result of defineMethod, ` +
        "defineGenerator, defineProblem or defineCases, or a list of them",
    );
  }
  const label = isText(value.name) ? `${value.type} "${value.name}"` : `a ${value.type} plugin`;
  for (const [field, [test, wanted]] of Object.entries(RULES[value.type as Plugin["type"]])) {
    if (test(value[field])) continue;
    throw new InputError(`${field} of ${label} is ${shown(value[field])}, expected ${wanted}`);
  }
  const params = (value.params ?? value.options ?? {}) as Params;
  resolveParams(label, params, resolveParams(label, params));
  if (value.type === "problem") checkOutputOptions(value as unknown as Problem);
  if (value.type === "method" || value.type === "cases") checkPlugin(value.problem);
  return value as unknown as Plugin;
}

/** The plugins in a module's default export. Throws an `InputError` that names the wrong field. */
export function checkPlugins(exported: unknown): Plugin[] {
  if (exported === undefined) throw new InputError("it has no default export");
  const plugins = [exported].flat(2);
  if (plugins.length === 0) throw new InputError("its default export is an empty list");
  return plugins.map(checkPlugin);
}
