/** `verimat new`: a small working plugin and a spec that uses it. */
import { InputError } from "../core/errors.ts";
import { writeAtomic } from "../core/formats/read/files.ts";
import { param } from "../core/plugin/define/params.ts";
import type { Registry } from "../core/plugin/registry/registry.ts";
import { isPluginName } from "../core/plugin/registry/validate.ts";
import { registryOf } from "./catalog.ts";
import type { Command } from "./command.ts";
import { isCommand } from "./commands.ts";
import { columns, print, warn } from "./output.ts";
import generatorTemplate from "./templates/generator.ts";
import { LANGUAGES, methodStart } from "./templates/method_start.ts";
import problemTemplate from "./templates/problem.ts";
import type { Template } from "./templates/template.ts";

/** What to write, and for a method its problem and language. */
interface Order {
  readonly name: string;
  readonly problem: string;
  readonly language: keyof typeof LANGUAGES;
  readonly registry: Registry;
}

interface Kind {
  template(order: Order): Template | Promise<Template>;
  /** The plugins whose names the new one would hide. */
  rivals(order: Order): readonly { readonly name: string }[];
  /** The words of a first command. */
  trial(order: Order): string | false;
}

const KINDS: Readonly<Record<string, Kind>> = {
  method: {
    template: methodStart,
    rivals: ({ registry, problem, language }) => language === "ts" ? registry.methods(problem) : [],
    trial: ({ name, problem, language }) =>
      language === "ts" && problem === "expm" && `expm '[0 1; -1 0]' --method ${name}`,
  },
  generator: {
    template: ({ name }) => generatorTemplate(name),
    rivals: ({ registry }) => registry.generators(),
    trial: ({ name }) => `generate ${name} --n 4`,
  },
  problem: {
    template: ({ name }) => problemTemplate(name),
    rivals: ({ registry }) => registry.problems(),
    trial: ({ name }) => `${name} '[2 1; 1 2]'`,
  },
};

function exists(path: string): boolean {
  try {
    return Boolean(Deno.lstatSync(path));
  } catch (error) {
    if (error instanceof Deno.errors.NotFound) return false;
    throw new InputError(`Cannot write ${path}: ${(error as Error).message}`);
  }
}

function obstacle(type: string, name: string, file: string): string | undefined {
  if (!Object.hasOwn(KINDS, type)) return `the kinds are: ${Object.keys(KINDS).join(", ")}`;
  if (!isPluginName(name)) return "a name is a letter followed by letters, digits, '-', '_' or '.'";
  if (type === "problem" && isCommand(name)) return "the name is taken";
  const there = [file, `${name}.yaml`].find(exists);
  return there && `${there} is already there`;
}

const LANGUAGE = param.choice("ts", "", ["ts", "python", "octave"]);

const create: Command = {
  summary: "write a small working plugin or function, and a spec that uses it",
  usage: "method|generator|problem NAME",
  flags: [
    { name: "problem", value: "NAME", summary: "what a method solves (default: expm)" },
    { name: "language", value: "NAME", summary: "of a method: ts (the default), python or octave" },
  ],
  async run(call): Promise<number> {
    const [type, name] = call.args, language = call.checked("language", LANGUAGE);
    const file = name + LANGUAGES[language];
    const misplaced = type !== "method" && ["problem", "language"].find((flag) => call.has(flag));
    const fault = obstacle(type, name, file) || (misplaced && `--${misplaced} is for methods`);
    if (fault) throw new InputError(`Cannot make ${type} "${name}": ${fault}`);
    const problem = call.text("problem") ?? "expm", kind = KINDS[type];
    const order = { name, problem, language, registry: await registryOf(call) };
    const { plugin, spec, warning } = await kind.template(order), trial = kind.trial(order);
    if (kind.rivals(order).some((rival) => rival.name === name)) {
      warn(`There is a ${type} "${name}" already; yours will hide it.`);
    }
    if (warning) warn(warning);
    writeAtomic(file, plugin);
    writeAtomic(`${name}.yaml`, language === "ts" ? `plugins: [./${file}]\n${spec}` : spec);
    const steps = columns([
      ...trial ? [[`verimat ${trial} --plugin ${file}`]] : [],
      [`verimat test-plugin ${file}`],
      [`verimat run ${name}.yaml`],
    ]);
    print([`Wrote ${file} and ${name}.yaml. Try:`, ...steps].join("\n"));
    return 0;
  },
};
export default create;
