/** Where the spectrum of every member lies, beside the imaginary axis or the unit circle (docs/proofs/stability.md). */
export * from "./enclose.ts";
export * from "./ends.ts";
export * from "./inertia.ts";
export * from "./loop.ts";
export { fromSpectrum } from "./spectral.ts";
