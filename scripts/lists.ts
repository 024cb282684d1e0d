/**
 * `deno task lists` writes the lists that imports cannot find by themselves: from plugins/names.ts
 * those of the problems and their functions in Python and MATLAB, and from the folders those of the entry points.
 */
import { existsSync } from "node:fs";
import { join } from "node:path";
import type { Problem } from "../core/plugin/mod.ts";
import { PROBLEM_NAMES } from "../plugins/names.ts";
import { entryFolders } from "../tools/entries.ts";
import { ROOT } from "../tools/pages.ts";
import { defaultExports } from "../tools/sources.ts";
import { matlabFiles } from "./clients/matlab.ts";
import { pythonFiles } from "./clients/python.ts";

const HEADER = "// Written by `deno task lists`. Do not edit.\n// deno-fmt-ignore-file";

const PROBLEMS =
  (await defaultExports<Problem>(PROBLEM_NAMES.map((x) => `plugins/${x}/problem.ts`))).map((
    [, problem],
  ) => problem);

/** The name of a folder as a variable. */
export function identifier(name: string): string {
  return name.replace(/[-_](\w)/g, (_, letter: string) => letter.toUpperCase());
}

function source(...lines: (string | string[])[]): string {
  return `${[HEADER, ...lines.flat()].join("\n")}\n`;
}

function eachProblem(line: (variable: string, folder: string) => string): string[] {
  return PROBLEM_NAMES.map((name) => line(identifier(name), name));
}

function problemLists(): Record<string, string> {
  return {
    "plugins/mod.ts": source(
      'import type { Plugin } from "../core/plugin/mod.ts";',
      eachProblem((x, folder) => `import ${x} from "./${folder}/mod.ts";`),
      ["", "/** Every built-in plugin. */", "const plugins: Plugin[] = ["],
      eachProblem((x) => `  ...${x},`),
      ["];", "export default plugins;"],
    ),
    "library/functions.ts": source(
      eachProblem((_, folder) => `export * from "../plugins/${folder}/function.ts";`),
    ),
    "library/problems.ts": source(
      eachProblem((x, folder) => `import ${x} from "../plugins/${folder}/problem.ts";`),
      ["", "/** The built-in problems, for `defineMethod` and `defineCases` to refer to. */"],
      "export const problems: {",
      eachProblem((x) => `  readonly ${x}: typeof ${x};`),
      "} = {",
      eachProblem((x) => `  ${x},`),
      "};",
    ),
  };
}

function entryLists(): Record<string, string> {
  const folders = entryFolders(), parts = folders.filter((x) => x.split("/").length === 2);
  const config = JSON.parse(Deno.readTextFileSync(join(ROOT, "deno.json")));
  // Not under `imports`: at each start, Deno reads the configuration again for each path there.
  config.exports = {
    ".": "./mod.ts",
    "./cli": "./cli/main.ts",
    "./unstable": "./unstable.ts",
    ...Object.fromEntries(folders.map((x) => [`./unstable/${x}`, `./${x}/mod.ts`])),
  };
  return {
    "deno.json": `${JSON.stringify(config, null, 2)}\n`,
    "unstable.ts": source(
      "/** What the built-in plugins are made of. Any release may change it (docs/plugins.md). */",
      parts.map((folder) =>
        `export * as ${identifier(folder.split("/")[1])} from "./${folder}/mod.ts";`
      ),
    ),
  };
}

/** The lists that are out of date: each path, with the text that it should have. */
export function staleLists(): [string, string][] {
  const clients = { ...pythonFiles(PROBLEMS), ...matlabFiles(PROBLEMS) };
  return Object.entries({ ...problemLists(), ...entryLists(), ...clients }).filter(([path, text]) =>
    !existsSync(join(ROOT, path)) || Deno.readTextFileSync(join(ROOT, path)) !== text
  );
}

if (import.meta.main) {
  for (const [path, text] of staleLists()) {
    Deno.writeTextFileSync(join(ROOT, path), text);
    console.error(`Wrote ${path}`);
  }
}
