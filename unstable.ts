// Written by `deno task lists`. Do not edit.
// deno-fmt-ignore-file
/** What the built-in plugins are made of. Any release may change it (docs/plugins.md). */
export * as ball from "./core/ball/mod.ts";
export * as formats from "./core/formats/mod.ts";
export * as formula from "./core/formula/mod.ts";
export * as kernel from "./core/kernel/mod.ts";
export * as linalg from "./core/linalg/mod.ts";
export * as plugin from "./core/plugin/mod.ts";
export * as classical from "./engines/classical/mod.ts";
export * as coefficients from "./engines/coefficients/mod.ts";
export * as control from "./engines/control/mod.ts";
export * as eigen from "./engines/eigen/mod.ts";
export * as equations from "./engines/equations/mod.ts";
export * as exponential from "./engines/exponential/mod.ts";
export * as families from "./engines/families/mod.ts";
export * as functions from "./engines/functions/mod.ts";
export * as linear from "./engines/linear/mod.ts";
export * as modular from "./engines/modular/mod.ts";
export * as norms from "./engines/norms/mod.ts";
export * as roots from "./engines/roots/mod.ts";
export * as stability from "./engines/stability/mod.ts";
export * as systems from "./engines/systems/mod.ts";
