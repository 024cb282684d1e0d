import type { Command } from "./command.ts";
import { importDefault } from "./lazy.ts";

/** The commands that are not problems, as help lists them. `a-b` lives in `cli/a_b.ts`. */
export const COMMAND_NAMES: readonly string[] = [
  "check",
  "list",
  "generate",
  "run",
  "merge",
  "chart",
  "table",
  "compare",
  "new",
  "test-plugin",
  "selftest",
  "serve",
];

/** Whether the name is taken by such a command, by `help`, or by `worker`, the child of `run`. */
export function isCommand(name: string): boolean {
  return COMMAND_NAMES.includes(name) || name === "help" || name === "worker";
}

/** Loads one of those commands. */
export function loadCommand(name: string): Promise<Command> {
  return importDefault(`cli/${name.replaceAll("-", "_")}`);
}
