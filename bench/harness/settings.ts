/** The command line of the benchmark. */
import { parseArgs } from "node:util";

export const USAGE = `deno task bench [SECTION…] [FLAG…]
  --python PATH        a Python with scipy and python-flint (default: python3)
  --complex FILE       a complex matrix for the square root, such as young1c.mtx
  --only PATTERN       only the inputs whose label matches
  --backend wasm|blas  only this backend
  --quick              one process for each input, no slow peers, and CPU seconds too
  --write              put the tables into the manual`;

/** Ends with status 2. */
export function refuseUsage(complaint: string): never {
  console.error(`${complaint}\n${USAGE}`);
  Deno.exit(2);
}

const OPTIONS = {
  python: { type: "string", default: "python3" },
  complex: { type: "string" },
  only: { type: "string" },
  backend: { type: "string" },
  quick: { type: "boolean" },
  write: { type: "boolean" },
  // Runs one section in this process.
  here: { type: "boolean" },
} as const;

function parse(): ReturnType<
  typeof parseArgs<{ options: typeof OPTIONS; allowPositionals: true }>
> {
  try {
    return parseArgs({ args: Deno.args, options: OPTIONS, allowPositionals: true });
  } catch (error) {
    return refuseUsage((error as Error).message);
  }
}

export const { values: settings, positionals: sectionNames } = parse();

export type Backend = "blas" | "wasm";

/** The backends to measure. */
export const BACKENDS: Backend[] = (["blas", "wasm"] as const).filter((name) =>
  (settings.backend ?? name) === name
);

/** Whether `--only` lets an input through. */
export function isWanted(label: string): boolean {
  return new RegExp(settings.only ?? "").test(label);
}

if (BACKENDS.length === 0) refuseUsage(`Unknown backend "${settings.backend}"`);
if (settings.write && (settings.quick || settings.only || settings.backend)) {
  refuseUsage("--write takes whole tables: leave out --quick, --only and --backend");
}
