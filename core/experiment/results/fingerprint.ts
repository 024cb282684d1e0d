/** Hashes of code, by which a stored row is known to be out of date. They depend on no path. */
import { basename, join } from "node:path";
import { isDevelopment } from "../../development.ts";
import { InputError } from "../../errors.ts";
import { hashBytes } from "../spec/hash.ts";

/** What `deno info --json` prints, as far as it is used here. */
interface Graph {
  readonly modules: readonly { specifier: string; local?: string; npmPackage?: string }[];
}

function sourcesIn(path: string): string[] {
  if (isDevelopment(basename(path))) return [];
  if (!Deno.statSync(path).isDirectory) {
    return /(?<!\.d)\.(ts|js|wasm|py|m)$/.test(path) ? [path] : [];
  }
  return [...Deno.readDirSync(path)].flatMap(({ name }) => sourcesIn(join(path, name)));
}

function hashFiles(paths: readonly string[]): string[] {
  return paths.map((path) => hashBytes([Deno.readFileSync(path)])).sort();
}

/** The hash of the runtime's version and of the sources at these paths, development code aside. */
export function hashSources(paths: readonly string[]): string {
  return hashBytes([Deno.version.deno, ...hashFiles(paths.flatMap(sourcesIn))]);
}

/** The hash of a module, of all that it imports, and of the versions of its npm packages. */
export async function hashModule(url: string): Promise<string> {
  const args = ["info", "--json", "--no-lock", "--no-config", url];
  const { success, stdout, stderr } = await new Deno.Command(Deno.execPath(), { args }).output();
  const decoder = new TextDecoder();
  if (!success) throw new InputError(`Cannot list what ${url} imports: ${decoder.decode(stderr)}`);
  const { modules } = JSON.parse(decoder.decode(stdout)) as Graph;
  const packages = modules.flatMap(({ npmPackage }) => npmPackage ?? []).sort();
  return hashBytes([...packages, ...hashFiles(modules.flatMap(({ local }) => local ?? []))]);
}
