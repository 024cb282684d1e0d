/** Linear systems to any goal. */
export * from "./search.ts";
