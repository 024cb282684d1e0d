/** The plugins of a run, each with the hash of its code. */
import { dirname } from "node:path";
import { type Catalog, hashModule, hashSources, type SpecFile } from "../../core/experiment/mod.ts";
import type { Plugin } from "../../core/plugin/define/types.ts";
import { loadPlugins, locatePlugin } from "../load_plugins.ts";
import { addOwn, loadRegistry } from "../registry.ts";
import { computingSources } from "../self.ts";

/** Loads the spec's plugins and those of `--plugin`. A child process loads them from `urls`. */
export async function loadCatalog(
  file: SpecFile,
  flagged: readonly string[],
): Promise<Catalog & { urls: string[] }> {
  const registry = await loadRegistry([]), product = hashSources(computingSources());
  const builtIn = new Set<Plugin>([
    ...registry.problems(),
    ...registry.methods(),
    ...registry.generators(),
  ]);
  const hashes = new Map<Plugin, string>(), urls: string[] = [];
  const add = async (specifier: string, folder?: string): Promise<void> => {
    const url = locatePlugin(specifier, folder);
    const [plugins, hash] = await Promise.all([loadPlugins([specifier], folder), hashModule(url)]);
    urls.push(url);
    addOwn(registry, plugins);
    for (const plugin of plugins) {
      for (const each of "problem" in plugin ? [plugin, plugin.problem] : [plugin]) {
        if (!builtIn.has(each) && !hashes.has(each)) hashes.set(each, hash);
      }
    }
  };
  for (const [i, specifier] of file.spec.plugins.entries()) {
    await file.at(["plugins", i], () => add(specifier, dirname(file.name)));
  }
  for (const specifier of flagged) await add(specifier);
  return { registry, urls, codeOf: (plugin) => product + (hashes.get(plugin) ?? "") };
}
