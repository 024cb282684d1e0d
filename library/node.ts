/** The package's entry under Node: the library, with the loader for its threads and koffi. */
import { createRequire } from "node:module";
import { provideLoader } from "../core/kernel/host.ts";

provideLoader(createRequire);

export * from "../mod.ts";
