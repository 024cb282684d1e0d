/** Where the benchmark ran. */
import { cpus } from "node:os";
import { nativeSymbols } from "../core/kernel/blas.ts";

/** Prints one sentence. */
export default async function (): Promise<void> {
  const library = nativeSymbols({ openblas_get_config: { parameters: [], result: "pointer" } });
  const config = library?.openblas_get_config() as unknown as Deno.PointerObject | undefined;
  const args = ["-c", "import scipy; print(scipy.__version__)"];
  const scipy = await new Deno.Command("/usr/bin/python3", { args }).output();
  console.log(
    `${
      cpus()[0].model.trim()
    }, ${navigator.hardwareConcurrency} cores; Deno ${Deno.version.deno}; ` +
      `SciPy ${new TextDecoder().decode(scipy.stdout).trim()}; ` +
      `\`${config ? Deno.UnsafePointerView.getCString(config) : "no OpenBLAS"}\`.`,
  );
}
