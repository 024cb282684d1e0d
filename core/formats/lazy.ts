/** The modules that only some files need. */
interface Modules {
  "./compression.ts": typeof import("./compression.ts");
  "./json.ts": typeof import("./json.ts");
  "./literal.ts": typeof import("./literal.ts");
  "./mat.ts": typeof import("./mat.ts");
  "./mat_write.ts": typeof import("./mat_write.ts");
  "./matrix_market.ts": typeof import("./matrix_market.ts");
  "./npy.ts": typeof import("./npy.ts");
  "./npz.ts": typeof import("./npz.ts");
  "./numpy_write.ts": typeof import("./numpy_write.ts");
  "./octave.ts": typeof import("./octave.ts");
}

/**
 * Imports one of them. Deno resolves every import that it can see before it starts, and cannot see
 * this one: so a CSV file costs no other parser, and no compression library.
 */
export function load<Path extends keyof Modules>(path: Path): Promise<Modules[Path]> {
  return import(path);
}
