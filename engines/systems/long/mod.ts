/** Roots of systems without parameters, at any precision. */
export * from "./long_root.ts";
export * from "./long_system.ts";
