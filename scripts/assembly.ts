/** Compiles the AssemblyScript sources into TypeScript files that hold the modules in base64. */
import asc from "assemblyscript/asc";
import { readFileSync } from "node:fs";
import { join } from "node:path";

const PASSES = ["simd", "operand", "result", "mixed"];

/** A generated file: its path in the checkout, and its text. */
export interface Built {
  readonly path: string;
  readonly text: string;
}

async function compile(
  text: string,
  options: Parameters<typeof asc.compileString>[1],
): Promise<string> {
  const { error, stderr, binary } = await asc.compileString({ "module.ts": text }, {
    optimizeLevel: 3,
    runtime: "stub",
    noAssert: true,
    importMemory: true,
    noExportMemory: true,
    initialMemory: 1,
    ...options,
  });
  if (error || !binary) throw new Error(`Cannot compile a module: ${stderr.toString()}`);
  return btoa(String.fromCharCode(...binary));
}

/** Writes out each block between the lines `// repeat N` and `// end`, with # for 0 to N − 1. */
function unrolled(source: string): string {
  return source.replace(
    /^ *\/\/ repeat (\d+)\n([^]*?)^ *\/\/ end\n/gm,
    (_, count: string, block: string) =>
      Array.from({ length: Number(count) }, (_, i) => block.replaceAll("#", String(i))).join(""),
  );
}

/** The four builds of the matrix product, from the checkout at `root`. */
export async function buildGemm(root: string): Promise<Built> {
  const source = unrolled(readFileSync(join(root, "core/kernel/assembly/gemm.as"), "utf8"));
  let text = "// Built from assembly/gemm.as by `deno task build:kernel`. Do not edit.\n\n" +
    "/** The kernel in base64, for a shared and an unshared memory: with relaxed SIMD, then without. */\n" +
    'export const MODULES: Record<"shared" | "unshared", readonly string[]> = {\n';
  for (const shared of [true, false]) {
    text += `  ${shared ? "shared" : "unshared"}: [\n`;
    for (const relaxed of [true, false]) {
      const enable = ["simd", ...relaxed ? ["relaxed-simd"] : [], ...shared ? ["threads"] : []];
      // The optimizer would sort the unrolled code by accumulator, which spills and halves its speed.
      const options = { optimizeLevel: 0, enable, sharedMemory: shared, maximumMemory: 16384 };
      text += `    "${await compile(`const RELAXED = ${relaxed};\n${source}`, options)}",\n`;
    }
    text += "  ],\n";
  }
  return { path: "core/kernel/modules.ts", text: `${text}};\n` };
}

/** The passes of the ball arithmetic. */
export async function buildPasses(root: string): Promise<Built> {
  const source = PASSES.map((name) =>
    readFileSync(join(root, `core/ball/product/assembly/${name}.as`), "utf8")
  );
  const module = await compile(source.join("\n"), { enable: ["simd"] });
  const text = "// Built from assembly/ by `deno task build:kernel`. Do not edit.\n\n" +
    `/** The passes in base64. */\nexport const PASSES_MODULE: string =\n  "${module}";\n`;
  return { path: "core/ball/product/passes_module.ts", text };
}
