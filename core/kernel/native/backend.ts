import { blas, blasIsLoaded, requestedBackend } from "./blas.ts";

/** The backend that large products run on. Finding out loads and tests the system's BLAS. */
export function backendName(): "wasm" | "blas" {
  return blas() ? "blas" : "wasm";
}

let forced: boolean | undefined;

/** The backend of the work so far: a BLAS is not loaded for small matrices, unless asked for. */
export function backendUsed(): "wasm" | "blas" {
  forced ??= requestedBackend() !== undefined;
  return forced || blasIsLoaded() ? backendName() : "wasm";
}
