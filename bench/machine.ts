/** Where the benchmark ran. */
import { cpus } from "node:os";
import { blas } from "../core/kernel/native/blas.ts";

/** Prints one sentence. */
export default async function (): Promise<void> {
  const args = ["-c", "import scipy; print(scipy.__version__)"];
  const scipy = await new Deno.Command("/usr/bin/python3", { args }).output();
  console.log(
    `${
      cpus()[0].model.trim()
    }, ${navigator.hardwareConcurrency} cores; Deno ${Deno.version.deno}; ` +
      `SciPy ${new TextDecoder().decode(scipy.stdout).trim()}; ` +
      `\`${blas()?.path ?? "no BLAS"}\`.`,
  );
}
