/** The entry points beside "verimat". */
import { isDevelopment } from "../core/development.ts";
import { sourceFiles } from "./sources.ts";

/** The parts of core/ that run plugins and need Deno, and that no plugin imports. */
const HARNESS = /^core\/(experiment|report|suite)\//;

/** The other folders of core/ and engines/ with a `mod.ts`. Each is `verimat/unstable/FOLDER`. */
export function entryFolders(): string[] {
  return sourceFiles(["core", "engines"])
    .filter((path) => path.endsWith("/mod.ts") && !isDevelopment(path) && !HARNESS.test(path))
    .map((path) => path.slice(0, -"/mod.ts".length)).sort();
}
