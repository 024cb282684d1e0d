/** Test systems from the literature, for generators. */
export * from "./more_garbow_hillstrom.ts";
