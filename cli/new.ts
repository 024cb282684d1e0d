/** `verimat new`: a small working plugin and a spec that uses it. */
import { InputError } from "../core/errors.ts";
import { writeAtomic } from "../core/formats/read/files.ts";
import type { Registry } from "../core/plugin/registry/registry.ts";
import { isPluginName } from "../core/plugin/registry/validate.ts";
import { registryOf } from "./catalog.ts";
import type { Command } from "./command.ts";
import { isCommand } from "./commands.ts";
import { columns, print, warn } from "./output.ts";
import generatorTemplate from "./templates/generator.ts";
import methodTemplate from "./templates/method.ts";
import problemTemplate from "./templates/problem.ts";
import type { Template } from "./templates/template.ts";

interface Kind {
  template(name: string): Template;
  /** The plugins whose names the new one would hide. */
  rivals(registry: Registry): readonly { readonly name: string }[];
  /** The words of a first command. */
  trial(name: string): string;
}

const KINDS: Readonly<Record<string, Kind>> = {
  method: {
    template: methodTemplate,
    rivals: (registry) => registry.methods("expm"),
    trial: (name) => `expm '[0 1; -1 0]' --method ${name}`,
  },
  generator: {
    template: generatorTemplate,
    rivals: (registry) => registry.generators(),
    trial: (name) => `generate ${name} --n 4`,
  },
  problem: {
    template: problemTemplate,
    rivals: (registry) => registry.problems(),
    trial: (name) => `${name} '[2 1; 1 2]'`,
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

function obstacle(type: string, name: string): string | undefined {
  if (!Object.hasOwn(KINDS, type)) return `the kinds are: ${Object.keys(KINDS).join(", ")}`;
  if (!isPluginName(name)) return "a name is a letter followed by letters, digits, '-', '_' or '.'";
  if (type === "problem" && isCommand(name)) return "the name is taken";
  const there = [`${name}.ts`, `${name}.yaml`].find(exists);
  return there && `${there} is already there`;
}

const create: Command = {
  summary: "write a small working plugin, NAME.ts, and a spec that uses it",
  usage: "method|generator|problem NAME",
  flags: [],
  async run(call): Promise<number> {
    const [type, name] = call.args, fault = obstacle(type, name);
    if (fault) throw new InputError(`Cannot make ${type} "${name}": ${fault}`);
    if (KINDS[type].rivals(await registryOf(call)).some((rival) => rival.name === name)) {
      warn(`There is a ${type} "${name}" already; yours will hide it.`);
    }
    const { plugin, spec } = KINDS[type].template(name);
    writeAtomic(`${name}.ts`, plugin);
    writeAtomic(`${name}.yaml`, `plugins: [./${name}.ts]\n${spec}`);
    const steps = columns([
      [`verimat ${KINDS[type].trial(name)} --plugin ${name}.ts`],
      [`verimat test-plugin ${name}.ts`],
      [`verimat run ${name}.yaml`],
    ]);
    print([`Wrote ${name}.ts and ${name}.yaml. Try:`, ...steps].join("\n"));
    return 0;
  },
};
export default create;
