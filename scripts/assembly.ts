/** Compiles the AssemblyScript sources into TypeScript files that hold the modules in base64. */
import asc from "assemblyscript/asc";
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";

/** The folders whose files are joined into the module of the passes. */
const PASSES = [
  "core/kernel/wasm",
  "core/linalg/dense",
  "core/linalg/factor",
  "core/linalg/schur",
  "core/ball/matrix",
  "core/ball/product",
  "engines/exponential",
  "plugins/expmv",
];
const GEMM = "core/kernel/wasm/assembly/gemm.as";

/** A generated file: its path in the checkout, and its text. */
export interface Built {
  readonly path: string;
  readonly text: string;
}

/** A module for a shared memory, as the source text of a `Binary`, and the names that it exports. */
async function compile(
  text: string,
  options: Parameters<typeof asc.compileString>[1],
): Promise<{ binary: string; names: string[] }> {
  const { error, stderr, binary } = await asc.compileString({ "module.ts": text }, {
    optimizeLevel: 3,
    runtime: "stub",
    noAssert: true,
    importMemory: true,
    noExportMemory: true,
    initialMemory: 1,
    maximumMemory: 65536,
    sharedMemory: true,
    ...options,
  });
  if (error || !binary) throw new Error(`Cannot compile a module: ${stderr.toString()}`);
  const text8 = Array.from(binary, (byte) => String.fromCharCode(byte)).join("");
  // The import's name is followed by its kind, a memory, and by the flags: shared, with a maximum.
  const sharedAt = text8.indexOf("memory\x02\x03") + 7;
  if (sharedAt < 7) throw new Error("Cannot compile a module: it imports no shared memory");
  const exported = WebAssembly.Module.exports(new WebAssembly.Module(Uint8Array.from(binary)));
  return { binary: `"${btoa(text8)}",\n${sharedAt},\n`, names: exported.map(({ name }) => name) };
}

/** Writes out each block between the lines `// repeat N` and `// end`, with # for 0 to N − 1. */
function unrolled(source: string): string {
  return source.replace(
    /^ *\/\/ repeat (\d+)\n([^]*?)^ *\/\/ end\n/gm,
    (_, count: string, block: string) =>
      Array.from({ length: Number(count) }, (_, i) => block.replaceAll("#", String(i))).join(""),
  );
}

/** Writes out the blocks `pass NAME {` and `each pair {`, which simd.as describes. */
function expanded(source: string): string {
  return source
    .replace(/^( *)each pair \{\n([^]*?)^\1\}\n/gm, (_, __, body: string) => {
      const last = body.replace(/\b(get|put|gather)\(/g, "$1One(");
      return `{ let i = from; for (; i + 16 <= to; i += 16) {\n${body}} if (i < to) {\n${last}} }\n`;
    })
    .replace(
      /^pass (\w+) \{\n([^]*?)^\}\n/gm,
      "export function $1(row: i32, from: usize, to: usize, thread: i32): i32 {\n" +
        "let flags = 0;\n$2return flags;\n}\n",
    );
}

function indented(text: string, by: string): string {
  return text.replace(/^(?=.)/gm, by);
}

const HEADER = "// Built from the `assembly` folders by `deno task build:kernel`. Do not edit.\n\n";

/** The two builds of the matrix product, from the checkout at `root`. */
export async function buildGemm(root: string): Promise<Built> {
  const source = unrolled(readFileSync(join(root, GEMM), "utf8"));
  let text = `${HEADER}/** The product with relaxed SIMD, then without. */\n` +
    "export const GEMM_MODULES: readonly (readonly [string, number])[] = [\n";
  for (const relaxed of [true, false]) {
    const enable = ["simd", "threads", ...relaxed ? ["relaxed-simd"] : []];
    // The optimizer would sort the unrolled code by accumulator, which spills and halves its speed.
    const options = { optimizeLevel: 0, enable };
    const { binary } = await compile(`const RELAXED = ${relaxed};\n${source}`, options);
    text += `  [\n${indented(binary, "    ")}  ],\n`;
  }
  return { path: "core/kernel/wasm/gemm_module.ts", text: `${text}];\n` };
}

/** The passes over entries. */
export async function buildPasses(root: string): Promise<Built> {
  const source = PASSES.flatMap((folder) =>
    readdirSync(join(root, folder, "assembly")).sort().map((name) => `${folder}/assembly/${name}`)
  ).filter((path) => path !== GEMM).map((path) => readFileSync(join(root, path), "utf8"));
  const { binary, names } = await compile(expanded(source.join("\n")), {
    enable: ["simd", "threads"],
  });
  const text = `${HEADER}/** The passes. */\n` +
    `export const PASSES_MODULE: readonly [string, number] = [\n${indented(binary, "  ")}];\n\n` +
    "/** The place of each among the module's exports. */\nexport const PASS_INDEX = {\n" +
    `${names.map((name, index) => `  ${name}: ${index},\n`).join("")}} as const;\n`;
  return { path: "core/kernel/wasm/passes_module.ts", text };
}
