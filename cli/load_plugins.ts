/** Loads users' plugins. A plugin is code, and runs with the permissions of the process. */
import { existsSync } from "node:fs";
import { createRequire, findPackageJSON, registerHooks } from "node:module";
import { dirname, resolve } from "node:path";
import { pathToFileURL } from "node:url";
import { InputError } from "../core/errors.ts";
import type { Plugin } from "../core/plugin/define/types.ts";
import { checkPlugins } from "../core/plugin/registry/validate.ts";
import { importModule, moduleUrl } from "./lazy.ts";

/** The file that an entry of a package's `exports` gives to an `import`. */
function importTarget(entry: unknown): string | undefined {
  if (typeof entry !== "object" || entry === null) return entry as string | undefined;
  const conditions = ["deno", "node", "import", "default"];
  return Object.entries(entry).filter(([condition]) => conditions.includes(condition))
    .map(([, inner]) => importTarget(inner)).find(Boolean);
}

/** Deno resolves from another folder only for `require`, which misses exports made for `import`. */
function packageFile(specifier: string, importer: string): string {
  const [name] = /^(@[^/]+\/)?[^/]+/.exec(specifier)!, key = `.${specifier.slice(name.length)}`;
  const manifest = findPackageJSON(name, pathToFileURL(importer).href)!;
  const { exports } = JSON.parse(Deno.readTextFileSync(manifest));
  const target = importTarget(exports?.[key] ?? (key === "." ? exports : undefined));
  return target ? resolve(dirname(manifest), target) : createRequire(importer).resolve(specifier);
}

/** The URL of a plugin named by a path, an installed package or a URL, seen from `folder`. */
export function locatePlugin(specifier: string, folder = "."): string {
  if (/^[a-z]{2,}:/.test(specifier)) return specifier;
  const path = resolve(folder, specifier);
  try {
    if (Deno.statSync(path).isFile) return pathToFileURL(path).href;
  } catch (error) {
    if (!(error instanceof Deno.errors.NotFound)) throw cannotLoad(specifier, error);
  }
  if (/^[./]/.test(specifier)) throw cannotLoad(specifier, "no such file");
  try {
    return pathToFileURL(packageFile(specifier, resolve(folder, "_"))).href;
  } catch {
    throw cannotLoad(specifier, "no such file or installed package");
  }
}

function cannotLoad(specifier: string, error: unknown): InputError {
  const cause = error instanceof Error ? error.message : String(error);
  return new InputError(`Cannot load plugin ${specifier}: ${cause}`);
}

/** The URL of "verimat" or of one of its unstable entry points. Undefined for another package. */
function entryPoint(specifier: string): string | undefined {
  if (specifier === "verimat") return moduleUrl("mod");
  if (specifier === "verimat/unstable") return moduleUrl("unstable");
  if (!specifier.startsWith("verimat/")) return;
  const folder = /^verimat\/unstable\/((core|engines|plugins)(\/[\w-]+)+)$/.exec(specifier)?.[1];
  const url = folder && moduleUrl(`${folder}/mod`);
  if (url && existsSync(new URL(url))) return url;
  throw new Error(`this release has no entry point "${specifier}"; see docs/plugins.md`);
}

/**
 * The checked plugins of the modules named, in order. Inside them "verimat" means the running copy,
 * wherever they lie: an enclosure made by another copy would not be accepted.
 */
export async function loadPlugins(specifiers: readonly string[], folder = "."): Promise<Plugin[]> {
  if (specifiers.length === 0) return [];
  await importModule("mod");
  const hooks = registerHooks({
    resolve(specifier, context, next) {
      const url = entryPoint(specifier);
      return url ? { url, shortCircuit: true } : next(specifier, context);
    },
    // Without a load hook Deno resolves a module's imports by itself.
    load: (url, context, next) => next(url, context),
  });
  try {
    const plugins: Plugin[] = [];
    for (const specifier of specifiers) {
      const url = locatePlugin(specifier, folder);
      try {
        plugins.push(...checkPlugins((await import(url)).default));
      } catch (error) {
        throw cannotLoad(specifier, error);
      }
    }
    return plugins;
  } finally {
    hooks.deregister();
  }
}
