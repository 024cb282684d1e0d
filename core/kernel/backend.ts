/** Which kernel multiplies matrices. */
export function backendName(): "wasm" | "blas" {
  return "wasm";
}
