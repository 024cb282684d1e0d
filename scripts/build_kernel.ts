/** Writes the files that hold the WebAssembly modules; `--check` only compares. */
import { join } from "node:path";
import { buildGemm, buildPasses } from "./assembly.ts";
import { ROOT } from "../tools/pages.ts";

for (const { path, text } of [await buildGemm(ROOT), await buildPasses(ROOT)]) {
  if (!Deno.args.includes("--check")) await Deno.writeTextFile(join(ROOT, path), text);
  else if (text !== await Deno.readTextFile(join(ROOT, path))) {
    console.error(`${path} differs from its source: run \`deno task build:kernel\``);
    Deno.exitCode = 1;
  }
}
