/**
 * Joins the modules that most runs load into one file for each layer, engine and problem, since
 * loading costs by the file. Every module keeps its own path too, as a file that re-exports.
 */
import { dirname, join } from "node:path/posix";
import { type GetModuleInfo, rollup } from "rollup";

/** What the command loads at each start, and the library. They stay files of their own. */
const ROOTS = ["cli/main.js", "mod.js"];
/** Code that finds other files from its own path, and therefore cannot move. */
const POSITIONAL = /import\.meta|\bimport\((?!")/;

function homeOf(path: string): string | undefined {
  if (path.endsWith("/function.js")) return "library";
  return /^(cli|library|(core|engines|plugins)\/[^/]+)(?=\/)/.exec(path)?.[0];
}

/** The name of the joint file, by the path of each module that goes into one. */
function chunkNames(infoOf: GetModuleInfo): Map<string, string> {
  const names = new Map<string, string>(), loads = new Map<string, boolean>();
  /** Whether a joint file may load this module: it needs no package, and closes no cycle of files. */
  const visit = (path: string): boolean => {
    if (loads.has(path)) return loads.get(path)!;
    const { code, importedIds, isExternal } = infoOf(path)!, home = homeOf(path);
    const isPlain = !isExternal && importedIds.map(visit).every(Boolean);
    const stays = !home || ROOTS.includes(path) || POSITIONAL.test(code ?? "");
    if (isPlain && !stays) names.set(path, `${home}/joint`);
    loads.set(path, isPlain && (!stays || !importedIds.some(homeOf)));
    return loads.get(path)!;
  };
  ROOTS.forEach(visit);
  return names;
}

/** The files of the package, from its JavaScript modules. Both are texts by path. */
export async function joinModules(
  modules: ReadonlyMap<string, string>,
): Promise<Map<string, string>> {
  const build = await rollup({
    input: Object.fromEntries(
      [...modules.keys()].map((path) => [path.slice(0, -".js".length), path]),
    ),
    external: (name, importer) =>
      importer !== undefined && !name.startsWith(".") && !modules.has(name),
    plugins: [{
      name: "modules",
      resolveId: (name, importer) => importer ? join(dirname(importer), name) : name,
      load: (path) => modules.get(path),
    }],
    // The arithmetic is shipped as it was written and tested.
    treeshake: false,
    // TypeScript's helpers look for a top-level `this`, and do without.
    onwarn({ code, message }) {
      if (code !== "EMPTY_BUNDLE" && code !== "THIS_IS_UNDEFINED") throw new Error(message);
    },
  });
  let names: Map<string, string> | undefined;
  const { output } = await build.generate({
    // Rollup may set a module apart from its entry. It stays in its folder.
    chunkFileNames: ({ name, moduleIds }) =>
      name.endsWith("/joint") ? "[name].js" : join(dirname(moduleIds[0]), "[name].body.js"),
    hoistTransitiveImports: false,
    importAttributesKey: "with",
    minifyInternalExports: false,
    manualChunks: (path, { getModuleInfo }) => (names ??= chunkNames(getModuleInfo)).get(path),
    onlyExplicitManualChunks: true,
  });
  return new Map(
    output.flatMap((file) => file.type === "chunk" ? [[file.fileName, file.code]] : []),
  );
}
