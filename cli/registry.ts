import { InputError } from "../core/errors.ts";
import type { Plugin } from "../core/plugin/define/types.ts";
import { Registry } from "../core/plugin/registry/registry.ts";
import builtIn from "../plugins/mod.ts";
import { isCommand } from "./commands.ts";
import { importModule } from "./lazy.ts";
import { warn } from "./output.ts";

/** A command may load its plugins several times, and gives each notice once. */
const told = new Set<string>();

/** Adds a user's plugins, and unless `quiet` says which built-in ones they hide. */
export function addOwn(registry: Registry, plugins: readonly Plugin[], quiet = false): void {
  for (const notice of plugins.flatMap((plugin) => registry.addOwn(plugin))) {
    if (!quiet && !told.has(notice)) warn(notice);
    told.add(notice);
  }
}

/** The built-in plugins and those of the modules named. */
export async function loadRegistry(
  specifiers: readonly string[],
  quiet = false,
): Promise<Registry> {
  const registry = new Registry(builtIn);
  if (specifiers.length === 0) return registry;
  const { loadPlugins } = await importModule<typeof import("./load_plugins.ts")>(
    "cli/load_plugins",
  );
  addOwn(registry, await loadPlugins(specifiers), quiet);
  const hidden = registry.problems().find(({ name }) => isCommand(name));
  if (hidden) throw new InputError(`Cannot register problem "${hidden.name}": that is a command`);
  return registry;
}
