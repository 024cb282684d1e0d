/**
 * Builds `dist/`, the code of the npm package: the same tree as JavaScript, since neither Node 20 nor
 * Deno strips types under `node_modules`, with declarations for the entry points. `npm pack` runs it.
 */
import { cpSync } from "node:fs";
import { basename, dirname, join } from "node:path";
import { fileURLToPath } from "node:url";
import ts from "typescript";
import { isDevelopment } from "../core/development.ts";
import { entryFolders } from "../tools/entries.ts";
import { PRODUCT, sourceFiles } from "../tools/sources.ts";
import { joinModules } from "./package/chunks.ts";

const ROOT = fileURLToPath(new URL("..", import.meta.url));
const DIST = join(ROOT, "dist");
const OPTIONS: ts.CompilerOptions = {
  target: ts.ScriptTarget.ES2023,
  module: ts.ModuleKind.Preserve,
  moduleResolution: ts.ModuleResolutionKind.Bundler,
  rewriteRelativeImportExtensions: true,
  strict: true,
  noCheck: true,
  lib: ["lib.es2023.d.ts", "lib.dom.d.ts"],
  types: [],
  rootDir: ROOT,
  outDir: DIST,
};

function write(path: string, text: string): void {
  Deno.mkdirSync(dirname(path), { recursive: true });
  Deno.writeTextFileSync(path, text);
}

async function emitScripts(): Promise<number> {
  const sources = ["mod.ts", "unstable.ts", ...sourceFiles(PRODUCT)];
  const modules = new Map<string, string>();
  for (const fileName of sources.filter((path) => !isDevelopment(path))) {
    const { outputText } = ts.transpileModule(Deno.readTextFileSync(join(ROOT, fileName)), {
      fileName,
      compilerOptions: { ...OPTIONS, removeComments: true },
    });
    modules.set(fileName.replace(/\.ts$/, ".js"), outputText);
  }
  for (const [path, text] of await joinModules(modules)) write(join(DIST, path), text);
  return modules.size;
}

function emitDeclarations(): void {
  const options = { ...OPTIONS, declaration: true, emitDeclarationOnly: true };
  const entries = ["mod.ts", "unstable.ts", ...entryFolders().map((folder) => `${folder}/mod.ts`)];
  const { diagnostics } = ts.createProgram(entries.map((path) => join(ROOT, path)), options).emit(
    undefined,
    (path, text) => write(path, text.replace(/((?:from |import\()"\.[^"]*)\.ts"/g, '$1.js"')),
  );
  if (diagnostics.length > 0) {
    throw new Error(ts.formatDiagnostics(diagnostics, ts.createCompilerHost(options)));
  }
}

if (ts.sys.directoryExists(DIST)) Deno.removeSync(DIST, { recursive: true });
const count = await emitScripts();
emitDeclarations();
for (const folder of ["adapters", "matlab", "python"]) {
  cpSync(join(ROOT, folder), join(DIST, folder), {
    recursive: true,
    filter: (path) => !/^(__pycache__|tests|\..*)$/.test(basename(path)),
  });
}
console.error(`Built ${count} modules in dist/`);
