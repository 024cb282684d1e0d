/** What the readers of text share, for a problem that parses its own file. */
export * from "./common/options.ts";
export * from "./common/source.ts";
export * from "./text/json_tree.ts";
