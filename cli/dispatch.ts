/** From the words of a command line to the command that runs, loading no more than it needs. */
import { InputError } from "../core/errors.ts";
import { VERSION } from "../core/version.ts";
import { findProblem, registryOf } from "./catalog.ts";
import type { Call, Command } from "./command.ts";
import { COMMAND_NAMES, isCommand, loadCommand } from "./commands.ts";
import { importModule } from "./lazy.ts";
import { print } from "./output.ts";
import { checkArgumentCount, parse, preview } from "./parse.ts";
import { problemCommand } from "./problem.ts";

function loadHelp(): Promise<typeof import("./help.ts")> {
  return importModule("cli/help");
}

async function findCommand(name: string, first: Call): Promise<Command> {
  if (isCommand(name)) return await loadCommand(name);
  const problem = await findProblem(name, first);
  if (problem) return problemCommand(problem);
  const problems = (await registryOf(first)).problems().map((known) => known.name);
  throw new InputError(
    `Unknown command "${name}"; the choices are: ${[...problems, ...COMMAND_NAMES].join(", ")}. ` +
      "A problem of your own needs --plugin FILE",
  );
}

/** Runs a command line and returns its exit status. */
export async function dispatch(words: readonly string[]): Promise<number> {
  const first = preview(words);
  const [name, topic] = first.args;
  if (name === "help") {
    const plugins = first.all("plugin").map((plugin) => `--plugin=${plugin}`);
    return await dispatch([...(topic && topic !== name ? [topic] : []), "--help", ...plugins]);
  }
  if (name === undefined) {
    const version = { name: "version", summary: "print the version" };
    const call = parse("verimat", words, [version]);
    print(call.has("version") ? VERSION : await (await loadHelp()).overview(call, [version]));
    return call.has("version") || call.has("help") ? 0 : 2;
  }
  const command = await findCommand(name, first);
  const flags = [...command.flags, ...await command.moreFlags?.(first.shift()) ?? []];
  const call = parse(`verimat ${name}`, words, flags).shift();
  if (call.has("help")) {
    print(await (await loadHelp()).commandHelp(name, { ...command, flags }, call));
    return 0;
  }
  checkArgumentCount(`verimat ${name}`, command.usage, call);
  return await command.run(call);
}
