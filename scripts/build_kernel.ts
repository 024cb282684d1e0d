/** Compiles the AssemblyScript kernel into core/kernel/modules.ts; `--check` only compares. */
import asc from "assemblyscript/asc";

const SOURCE = new URL("../core/kernel/assembly/gemm.as", import.meta.url);
const TARGET = new URL("../core/kernel/modules.ts", import.meta.url);

async function compile(relaxed: boolean, shared: boolean): Promise<string> {
  const text = `const RELAXED = ${relaxed};\n${await Deno.readTextFile(SOURCE)}`;
  const features = ["simd", ...relaxed ? ["relaxed-simd"] : [], ...shared ? ["threads"] : []];
  const { error, stderr, binary } = await asc.compileString({ "gemm.ts": text }, {
    optimizeLevel: 3,
    runtime: "stub",
    noAssert: true,
    importMemory: true,
    noExportMemory: true,
    sharedMemory: shared,
    initialMemory: 1,
    maximumMemory: 16384,
    enable: features,
  });
  if (error || !binary) throw new Error(`Cannot compile the kernel: ${stderr.toString()}`);
  return btoa(String.fromCharCode(...binary));
}

let output = "// Built from assembly/gemm.as by `deno task build:kernel`. Do not edit.\n\n" +
  "/** The kernel in base64, for a shared and an unshared memory: with relaxed SIMD, then without. */\n" +
  'export const MODULES: Record<"shared" | "unshared", readonly string[]> = {\n';
for (const shared of [true, false]) {
  output += `  ${shared ? "shared" : "unshared"}: [\n`;
  for (const relaxed of [true, false]) output += `    "${await compile(relaxed, shared)}",\n`;
  output += "  ],\n";
}
output += "};\n";

if (!Deno.args.includes("--check")) await Deno.writeTextFile(TARGET, output);
else if (output !== await Deno.readTextFile(TARGET)) {
  console.error("core/kernel/modules.ts differs from its source: run `deno task build:kernel`");
  Deno.exit(1);
}
