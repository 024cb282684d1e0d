/** Where the benchmark ran. */
import { cpus } from "node:os";
import { basename } from "node:path";
import { blas } from "../core/kernel/native/blas.ts";
import { runPython } from "./harness/python.ts";

const VERSIONS = `import flint, scipy
print(f"SciPy {scipy.__version__}; FLINT {flint.__FLINT_VERSION__}")`;

/** Prints one sentence. */
export default async function (): Promise<void> {
  const processor = `${cpus()[0].model.trim()}, ${navigator.hardwareConcurrency} cores`;
  const ours = `Deno ${Deno.version.deno} with \`${basename(blas()?.path ?? "no BLAS")}\``;
  console.log(`${processor}; ${ours}; ${await runPython(["-c", VERSIONS])}.`);
}
