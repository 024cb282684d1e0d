/** Finds problems and methods. A built-in problem and its `auto` are loaded alone, for speed. */
import type { Method, Plugin, Problem } from "../core/plugin/define/types.ts";
import { Registry } from "../core/plugin/registry/registry.ts";
import { PROBLEM_NAMES } from "../plugins/names.ts";
import type { Call } from "./command.ts";
import { importDefault, importModule } from "./lazy.ts";

/** The built-in plugins and those of `--plugin`. */
export async function registryOf(call: Call): Promise<Registry> {
  const { loadRegistry } = await importModule<typeof import("./registry.ts")>("cli/registry");
  return await loadRegistry(call.all("plugin"));
}

function loadsAlone(problem: string, call: Call): boolean {
  return PROBLEM_NAMES.includes(problem) && call.all("plugin").length === 0;
}

/** The problem of that name, if there is one. */
export async function findProblem(name: string, call: Call): Promise<Problem | undefined> {
  // By way of `auto`, which is mostly needed next: each import has a fixed cost.
  if (loadsAlone(name, call)) return (await importDefault<Method>(`plugins/${name}/auto`)).problem;
  return (await registryOf(call)).problems().find((problem) => problem.name === name);
}

/** The method of `--method`, else `auto`, else the first that proves, else the first. */
export async function findMethod(problem: Problem, call: Call): Promise<Method> {
  const name = call.text("method"), alone = loadsAlone(problem.name, call);
  if (alone && (name ?? "auto") === "auto") {
    return await importDefault(`plugins/${problem.name}/auto`);
  }
  const registry = alone
    ? new Registry(await importDefault<Plugin[]>(`plugins/${problem.name}/mod`))
    : await registryOf(call);
  const methods = registry.methods(problem.name);
  const usual = methods.find((method) => method.name === "auto") ??
    methods.find((method) => method.kind === "enclosure") ?? methods[0];
  return registry.method(problem.name, name ?? usual?.name ?? "auto");
}
