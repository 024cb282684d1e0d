/** The generic suite, which every plugin must pass. */
export { sharpnessFaults } from "./sharpness.ts";
export { checkPlugin, LARGE_ORDERS, type SuiteOptions } from "./suite.ts";
export type { Verdict } from "./verdicts.ts";
