/** Native libraries, through Deno's FFI or, in Node, the optional package koffi. */
import { nodeModule } from "../host.ts";

/** A "buffer" is a typed array, which may be shared, or null. */
type NativeType = "void" | "i32" | "usize" | "f64" | "buffer";

/** The signature of a native function. */
export interface Signature {
  readonly parameters: readonly NativeType[];
  readonly result: NativeType;
}

/** A native function. Nothing checks its arguments. */
export type NativeFunction = (...values: unknown[]) => number;

/** Finds a function of an open library; null if it has none of that name. */
export type Library = (name: string, signature: Signature) => NativeFunction | null;

interface DenoFfi {
  permissions: { querySync(descriptor: object): { state: string } };
  dlopen(path: string, signatures: object): { symbols: Record<string, NativeFunction | null> };
}

interface Koffi {
  config(settings: object): void;
  load(path: string): { func(name: string, result: string, parameters: string[]): NativeFunction };
}

const KOFFI_TYPES = { void: "void", i32: "int32", usize: "size_t", f64: "double", buffer: "void*" };
/** koffi calls on a stack of its own. LAPACK is built for that of a main thread. */
const STACK_BYTES = 8 << 20;

const deno = (globalThis as { Deno?: unknown }).Deno as DenoFfi | undefined;

function openInDeno(ffi: DenoFfi, path: string): Library {
  // This handle is never closed, so the later ones find the library loaded.
  ffi.dlopen(path, {});
  return (name, signature) =>
    ffi.dlopen(path, { [name]: { ...signature, optional: true } }).symbols[name];
}

function openInKoffi(koffi: Koffi, path: string): Library {
  try {
    koffi.config({ sync_stack_size: STACK_BYTES });
  } catch {
    // The setting is fixed once a library has been loaded.
  }
  const library = koffi.load(path);
  return (name, { parameters, result }) => {
    try {
      return library.func(name, KOFFI_TYPES[result], parameters.map((type) => KOFFI_TYPES[type]));
    } catch {
      return null;
    }
  };
}

/** Why this runtime cannot load native libraries, or null if it can. */
export function ffiObstacle(): string | null {
  if (!deno) return nodeModule("koffi") ? null : "native libraries need Deno, or Node with koffi";
  const { state } = deno.permissions.querySync({ name: "ffi" });
  return state === "granted" ? null : "native libraries need Deno's --allow-ffi";
}

/** The library at a path or of a name that the system's loader knows, or the loader's complaint. */
export function openLibrary(path: string): Library | string {
  try {
    return ffiObstacle() ??
      (deno ? openInDeno(deno, path) : openInKoffi(nodeModule<Koffi>("koffi")!, path));
  } catch (error) {
    return (error as Error).message.split("\n")[0];
  }
}
