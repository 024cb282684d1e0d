/** The entries of a spec's `methods`: plugins and programs. */
import { dirname } from "node:path";
import { type Param, param } from "../../plugin/define/params.ts";
import type { Method } from "../../plugin/define/types.ts";
import type { Registry } from "../../plugin/registry/registry.ts";
import { type Program, PROGRAM_KEYS, programOf } from "../program/program.ts";
import type { Entry } from "./grid.ts";
import type { SpecFile } from "./spec.ts";

/** One entry, which has either a method or a program. */
export interface MethodEntry extends Entry {
  readonly method?: Method;
  readonly program?: Program;
  readonly label?: string;
  readonly maxN?: number;
}

/** A program declares no parameters: each has the type of its values in the spec. */
function paramOf(axis: unknown): Param {
  const values = [axis].flat(), [first] = values;
  if (values.some((value) => typeof value !== typeof first)) return param.text("", "");
  if (typeof first === "boolean") return param.boolean(first, "");
  return typeof first === "number" ? param.number(first, "") : param.text("", "");
}

/** Checks the entry at an index. Throws `InputError`. */
export function methodEntry(file: SpecFile, index: number, registry: Registry): MethodEntry {
  const { problem, methods } = file.spec, item = methods[index], path = ["methods", index];
  const { name, label, max_n, ...keys }: Exclude<typeof item, string> = typeof item === "string"
    ? { name: item }
    : item;
  const common = { path, owner: name, label, maxN: max_n };
  // A plugin may have a parameter with the name of such a key.
  const taken = registry.methods(problem).find((method) => method.name === name)?.params ?? {};
  const key = PROGRAM_KEYS.find((key) => key in keys && !(key in taken));
  if (!key) {
    const method = file.at([...path, "name"], () => registry.method(problem, name));
    return { ...common, params: method.params ?? {}, given: keys, method };
  }
  const program = file.at([...path, key], () => programOf(keys, dirname(file.name)));
  const own: readonly string[] = [...PROGRAM_KEYS, "interpreter"];
  const given = Object.entries(keys).filter(([name]) => !own.includes(name));
  const { operands, options = {} } = registry.problem(problem);
  for (const [name] of given) {
    if (!Object.hasOwn(options, name) && !operands.some((x) => x.name === name)) continue;
    throw file.refuse([...path, name], `${name} belongs to the input, not to a method`);
  }
  const params = Object.fromEntries(given.map(([name, axis]) => [name, paramOf(axis)]));
  return { ...common, params, given: Object.fromEntries(given), program };
}
