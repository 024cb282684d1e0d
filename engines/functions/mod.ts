/** The logarithm, powers, sign, cosine and sine of a ball matrix (docs/proofs/functions.md). */
export { COSINE, SINE } from "./circular.ts";
export type { MatrixFunction } from "./function.ts";
export * from "./known.ts";
export { LOGARITHM } from "./logarithm.ts";
export * from "./methods.ts";
export { encloseRoot, encloseSign } from "./newton.ts";
export { powerFunction } from "./power.ts";
export { evaluate } from "./search.ts";
export { SIGN } from "./sign.ts";
