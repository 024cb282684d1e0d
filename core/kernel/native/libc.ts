/** Two requests to Linux's C library that make large computations faster. Neither changes a result. */
import { type Library, openLibrary } from "./ffi.ts";

const MADV_HUGEPAGE = 14;
/** OpenBLAS's idle threads spin for 2 to this power cycles: about 50 µs in place of 20 ms. */
const SPIN_VARIABLE = "OPENBLAS_THREAD_TIMEOUT", SPIN_EXPONENT = "17";

let opened: Library | string | undefined;

function call(name: string, ...values: (Uint8Array | string | number)[]): number {
  opened ??= openLibrary("libc.so.6");
  if (typeof opened === "string") return 0;
  const parameters = values.map((value) => typeof value === "number" ? "usize" : "buffer");
  const encoded = values.map((value) =>
    typeof value === "string" ? Uint8Array.from(`${value}\0`, (c) => c.charCodeAt(0)) : value
  );
  return opened(name, { parameters, result: "usize" })?.(...encoded) ?? 0;
}

/** Asks for large pages under a view that starts at a whole page: they cost far less to touch. */
export function adviseHugePages(view: Uint8Array): void {
  call("madvise", view, view.length, MADV_HUGEPAGE);
}

/** Loads a BLAS so that its idle threads leave the cores to the passes, unless the user has decided. */
export function withShortSpins<T>(load: () => T): T {
  if (call("getenv", SPIN_VARIABLE)) return load();
  call("setenv", SPIN_VARIABLE, SPIN_EXPONENT, 0);
  try {
    return load();
  } finally {
    call("unsetenv", SPIN_VARIABLE);
  }
}
