/** The generic suite, which every plugin must pass. */
export { checkPlugin } from "./suite.ts";
export type { Verdict } from "./verdicts.ts";
