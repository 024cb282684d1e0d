/** The modules that only some files need. */
interface Modules {
  "./binary/compression.ts": typeof import("./binary/compression.ts");
  "./text/json.ts": typeof import("./text/json.ts");
  "./text/literal.ts": typeof import("./text/literal.ts");
  "./binary/mat.ts": typeof import("./binary/mat.ts");
  "./binary/mat4.ts": typeof import("./binary/mat4.ts");
  "./binary/mat73.ts": typeof import("./binary/mat73.ts");
  "./binary/xlsx.ts": typeof import("./binary/xlsx.ts");
  "./binary/zip.ts": typeof import("./binary/zip.ts");
  "./write/mat_write.ts": typeof import("./write/mat_write.ts");
  "./text/matrix_market.ts": typeof import("./text/matrix_market.ts");
  "./binary/npy.ts": typeof import("./binary/npy.ts");
  "./binary/npz.ts": typeof import("./binary/npz.ts");
  "./write/numpy_write.ts": typeof import("./write/numpy_write.ts");
  "./text/paste.ts": typeof import("./text/paste.ts");
  "../formula/constant.ts": typeof import("../formula/constant.ts");
  "./text/octave.ts": typeof import("./text/octave.ts");
}

/**
 * Imports one of them. Deno resolves every import that it can see before it starts, and cannot see
 * this one: so a CSV file costs no other parser, and no compression library.
 */
export function load<Path extends keyof Modules>(path: Path): Promise<Modules[Path]> {
  return import(path);
}
