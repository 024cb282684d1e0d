import { InputError } from "../core/errors.ts";
import { Registry } from "../core/plugin/registry/registry.ts";
import builtIn from "../plugins/mod.ts";
import { isCommand } from "./commands.ts";
import { importModule } from "./lazy.ts";

/** The built-in plugins and those of the modules named, whose paths are relative to `folder`. */
export async function loadRegistry(specifiers: readonly string[], folder = "."): Promise<Registry> {
  if (specifiers.length === 0) return new Registry(builtIn);
  const { loadPlugins } = await importModule<typeof import("./load_plugins.ts")>(
    "cli/load_plugins",
  );
  const registry = new Registry([...builtIn, ...await loadPlugins(specifiers, folder)]);
  const hidden = registry.problems().find(({ name }) => isCommand(name));
  if (hidden) throw new InputError(`Cannot register problem "${hidden.name}": that is a command`);
  return registry;
}
