/** The system BLAS through Deno's FFI. It works on the caller's arrays, without copies. */
import { InputError } from "../errors.ts";
import { findDefect } from "./conformance.ts";
import {
  type NativeDefinition,
  nativePlatform,
  type NativeSymbols,
  openLibrary,
  requestedThreads,
  setting,
} from "./host.ts";
import type { Product, View } from "./product.ts";
import { inTiles } from "./tiles.ts";

/** Where to look. Only the names for Linux are tested. */
const LIBRARIES: Record<string, readonly string[]> = {
  linux: ["libopenblas.so.0", "libopenblas.so"],
  darwin: [
    "libopenblas.dylib",
    "/opt/homebrew/opt/openblas/lib/libopenblas.dylib",
    "/usr/local/opt/openblas/lib/libopenblas.dylib",
    "/System/Library/Frameworks/Accelerate.framework/Accelerate",
  ],
  windows: ["libopenblas.dll", "openblas.dll"],
};

const GEMM = {
  cblas_dgemm: {
    // deno-fmt-ignore
    parameters: [
      "i32", "i32", "i32", "i32", "i32", "i32",
      "f64", "buffer", "i32", "buffer", "i32", "f64", "buffer", "i32",
    ],
    result: "void",
  },
};
const THREADS = { openblas_set_num_threads: { parameters: ["i32"], result: "void" } };
const ROW_MAJOR = 101, AS_IS = 111, TRANSPOSED = 112;

/** A library that has passed the conformance test. */
export interface Blas {
  readonly path: string;
  gemm(product: Product): void;
}

function wrap({ cblas_dgemm }: NativeSymbols<typeof GEMM>): Blas["gemm"] {
  const start = ({ data, offset }: View): Float64Array => offset ? data.subarray(offset) : data;
  const whole = ({ m, n, k, a, b, c, accumulate, negate }: Product): void => {
    // deno-fmt-ignore
    cblas_dgemm(
      ROW_MAJOR, a.transposed ? TRANSPOSED : AS_IS, b.transposed ? TRANSPOSED : AS_IS, m, n, k,
      negate ? -1 : 1, start(a), a.stride, start(b), b.stride, accumulate ? 1 : 0, start(c), c.stride,
    );
  };
  return (product) => inTiles(product, whole);
}

/** The first library that loads and conforms, or why there is none. */
function search(): Blas | string {
  const platform = nativePlatform();
  if (!platform) return "this runtime does not allow native libraries (Deno needs --allow-ffi)";
  let reason = "no OpenBLAS library was found (on Debian: libopenblas0-pthread)";
  for (const path of LIBRARIES[platform] ?? []) {
    const symbols = openLibrary(path, GEMM), threads = requestedThreads();
    if (!symbols) continue;
    if (threads) openLibrary(path, THREADS)?.openblas_set_num_threads(threads);
    const gemm = wrap(symbols), defect = findDefect(gemm);
    if (!defect) return { path, gemm };
    reason = `${path} was refused: ${defect}`;
  }
  return reason;
}

/** The backend that VERIMAT_BACKEND asks for, if it is set. */
export function requestedBackend(): "wasm" | "blas" | undefined {
  const name = setting("VERIMAT_BACKEND");
  if (name === undefined || name === "wasm" || name === "blas") return name;
  throw new InputError(`VERIMAT_BACKEND is "${name}", expected wasm or blas`);
}

let chosen: Blas | null | undefined;

/** The library in use, loaded and tested at the first call; null on the WebAssembly backend. */
export function blas(): Blas | null {
  if (chosen !== undefined) return chosen;
  const requested = requestedBackend(), found = requested === "wasm" ? "" : search();
  if (typeof found !== "string") return chosen = found;
  if (requested === "blas") throw new InputError(`VERIMAT_BACKEND is blas, but ${found}`);
  return chosen = null;
}

/** Whether `blas` has been called and has found a library. */
export function blasIsLoaded(): boolean {
  return Boolean(chosen);
}

/** Further functions of the library in use; null without one, or if a function is missing. */
export function nativeSymbols<D extends Record<string, NativeDefinition>>(
  definitions: D,
): NativeSymbols<D> | null {
  const library = blas();
  return library && openLibrary(library.path, definitions);
}
