/** Finds the files of the checkout, so that no task needs a list of them. */
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { ROOT } from "./pages.ts";

/** The folders of the product. */
export const PRODUCT = ["cli", "core", "engines", "library", "plugins"];

/** The TypeScript files below these folders, test data aside, by their paths from the root. */
export function sourceFiles(folders: readonly string[]): string[] {
  return folders.flatMap((folder) =>
    [...Deno.readDirSync(join(ROOT, folder))].flatMap(({ name, isDirectory }) => {
      if (isDirectory) return name === "testdata" ? [] : sourceFiles([`${folder}/${name}`]);
      return name.endsWith(".ts") ? [`${folder}/${name}`] : [];
    })
  ).sort();
}

/** The default export of each file, by its path. */
export async function defaultExports<T>(paths: readonly string[]): Promise<[string, T][]> {
  const modules = await Promise.all(
    paths.map((path) => import(pathToFileURL(join(ROOT, path)).href)),
  );
  return paths.map((path, i) => {
    if (modules[i].default === undefined) throw new Error(`${path} has no default export`);
    return [path, modules[i].default];
  });
}
