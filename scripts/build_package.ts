/**
 * Builds `dist/`, the code of the npm package: the same tree as JavaScript, since neither Node 20 nor
 * Deno strips types under `node_modules`, with declarations for the library. `npm pack` runs it.
 */
import { dirname, join, relative } from "node:path";
import { fileURLToPath } from "node:url";
import ts from "typescript";
import { isDevelopment } from "../core/development.ts";
import { entryFolders } from "../tools/entries.ts";
import { PRODUCT, sourceFiles } from "../tools/sources.ts";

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

function emitScripts(): number {
  const sources = ["mod.ts", "unstable.ts", ...sourceFiles(PRODUCT)].filter((path) =>
    !isDevelopment(path)
  )
    .map((path) => join(ROOT, path));
  for (const fileName of sources) {
    const { outputText } = ts.transpileModule(Deno.readTextFileSync(fileName), {
      fileName,
      compilerOptions: OPTIONS,
    });
    write(join(DIST, relative(ROOT, fileName)).replace(/\.ts$/, ".js"), outputText);
  }
  return sources.length;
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
const count = emitScripts();
emitDeclarations();
console.error(`Built ${count} modules in dist/`);
