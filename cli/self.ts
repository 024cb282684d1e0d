/** Where the running copy of the product is. */
import { fileURLToPath } from "node:url";
import { moduleUrl } from "./lazy.ts";
import { PACKAGE_FLAGS } from "./package_flags.ts";

/** The program and arguments that stand for `verimat` in another process. */
export function selfCommand(): string[] {
  const main = fileURLToPath(moduleUrl("cli/main"));
  return [Deno.execPath(), "run", "-A", ...main.endsWith(".js") ? PACKAGE_FLAGS : [], main];
}

/** The files and folders whose code can change a row of results. Drawing it cannot. */
export function computingSources(): string[] {
  const core = fileURLToPath(new URL("../core/", import.meta.url));
  const parts = [...Deno.readDirSync(core)].filter(({ name }) => name !== "report");
  const adapters = ["adapters", "python/verimat/_wire.py", "matlab/+verimat/+wire"];
  return [
    ...parts.map(({ name }) => core + name),
    ...[...adapters, "engines", "plugins", "library"].map((path) =>
      fileURLToPath(new URL(`../${path}`, import.meta.url))
    ),
  ];
}
