/** The choice of the user's BLAS. */
import { InputError } from "../../errors.ts";
import { requestedThreads, setting } from "../host.ts";
import type { Product } from "../product.ts";
import { candidates } from "./candidates.ts";
import { findDefect } from "./conformance.ts";
import { bindDgemm } from "./dgemm.ts";
import { type Dialect, findDialect } from "./dialect.ts";
import { ffiObstacle, type Library, openLibrary } from "./ffi.ts";
import { withShortSpins } from "./libc.ts";
import { inTiles } from "./tiles.ts";

/** A library that has passed the conformance test. */
export interface Blas extends Dialect {
  readonly path: string;
  gemm(product: Product): void;
}

/** The library, or why it is refused. */
function examine(path: string, library: Library): Blas | string {
  const dialect = findDialect(library), whole = dialect && bindDgemm(dialect);
  if (!whole) return `${path} was refused: it lacks dgemm or dcopy`;
  const threads = requestedThreads();
  if (threads) dialect.setThreads(threads);
  const defect = findDefect(whole);
  if (defect) return `${path} was refused: ${defect}`;
  return { ...dialect, path, gemm: (product) => inTiles(product, whole) };
}

/** The first library that loads and conforms, or why there is none. */
function search(): Blas | string {
  const obstacle = ffiObstacle();
  if (obstacle) return obstacle;
  let reason = "no library was found (install OpenBLAS, or set VERIMAT_BLAS to the path of a BLAS)";
  for (const path of candidates()) {
    const library = openLibrary(path);
    if (typeof library === "string") continue;
    const found = examine(path, library);
    if (typeof found !== "string") return found;
    reason = found;
  }
  return reason;
}

/** The library that the user has named. No other takes its place. */
function insistOn(path: string): Blas {
  const library = openLibrary(path);
  const found = typeof library === "string" ? library : examine(path, library);
  if (typeof found === "string") throw new InputError(`Cannot use VERIMAT_BLAS: ${found}`);
  return found;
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
  const requested = requestedBackend(), path = setting("VERIMAT_BLAS");
  if (requested === "wasm") return chosen = null;
  const found = withShortSpins(() => path ? insistOn(path) : search());
  if (typeof found !== "string") return chosen = found;
  if (requested === "blas") throw new InputError(`VERIMAT_BACKEND is blas, but ${found}`);
  return chosen = null;
}

/** Whether `blas` has been called and has found a library. */
export function blasIsLoaded(): boolean {
  return Boolean(chosen);
}
