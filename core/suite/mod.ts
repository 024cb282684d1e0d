/** The generic suite, which every plugin must pass. */
export { checkPlugin, LARGE_ORDERS, type SuiteOptions } from "./suite.ts";
export type { Verdict } from "./verdicts.ts";
