import { loadRegistry } from "../../cli/registry.ts";
import { InputError } from "../../core/errors.ts";
import type { Method } from "../../core/plugin/define/types.ts";
import { SOURCES } from "./draw.ts";

/** Which methods to soak. */
export interface Choice {
  /** Only those whose `PROBLEM/METHOD` contains this text. */
  readonly only?: string;
  /** Files with further methods. */
  readonly plugins: readonly string[];
}

/** The verified methods of the registry that were chosen. */
export async function chosenMethods({ only = "", plugins }: Choice): Promise<Method[]> {
  const methods = (await loadRegistry(plugins)).methods().filter(({ kind, problem, name }) =>
    kind === "enclosure" && `${problem.name}/${name}`.includes(only)
  );
  const stranger = methods.find(({ problem }) => !Object.hasOwn(SOURCES, problem.name));
  if (stranger) throw new InputError(`The soak has no inputs for ${stranger.problem.name}`);
  if (methods.length === 0) throw new InputError(`No verified method matches "${only}"`);
  return methods;
}
