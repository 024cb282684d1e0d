/** Help pages, laid out by commander. It is loaded only for them: it doubles the start-up time. */
import { Help } from "commander";
import { registryOf } from "./catalog.ts";
import type { Call, Command, Flag } from "./command.ts";
import { COMMAND_NAMES, loadCommand } from "./commands.ts";
import { COMMON_FLAGS } from "./parse.ts";

const WIDTH = 100;
const WIDEST_TERM = 28;

/** A titled list of terms with their wrapped descriptions; empty if there are none. */
export function section(title: string, rows: readonly (readonly [string, string])[]): string {
  if (rows.length === 0) return "";
  const help = new Help();
  help.prepareContext({ helpWidth: WIDTH });
  const width = Math.min(WIDEST_TERM, Math.max(...rows.map(([term]) => term.length)));
  const item = (term: string, text: string): string =>
    term.length > width ? `  ${term}\n${item("", text)}` : help.formatItem(term, width, text, help);
  return [`${title}:`, ...rows.map(([term, text]) => item(term, text))].join("\n");
}

function flagSection(flags: readonly Flag[]): string {
  return section(
    "Flags",
    [...flags, ...COMMON_FLAGS].map(({ name, value, summary }) => [
      value ? `--${name} ${value}` : `--${name}`,
      summary,
    ]),
  );
}

/** The help of one command. */
export async function commandHelp(name: string, command: Command, call: Call): Promise<string> {
  return [
    ["Usage: verimat", name, command.usage, "[flags]"].filter(Boolean).join(" "),
    command.summary[0].toUpperCase() + command.summary.slice(1),
    flagSection(command.flags),
    await command.details?.(call),
  ].filter(Boolean).join("\n\n");
}

/** The help of `verimat` itself. */
export async function overview(call: Call, flags: readonly Flag[]): Promise<string> {
  const problems = (await registryOf(call)).problems();
  const commands = await Promise.all(COMMAND_NAMES.map(loadCommand));
  return [
    "Usage: verimat PROBLEM FILE... [flags]\n       verimat COMMAND [arguments] [flags]",
    "Matrix computations that come with a proof. Try: verimat expm '[0 1; -1 0]'",
    section("Problems", problems.map((p) => [p.name, p.equation])),
    section("Commands", commands.map(({ summary }, i) => [COMMAND_NAMES[i], summary])),
    flagSection(flags),
    "Each problem and command has its own --help.\n" +
    "Exit status: 0 an answer; 1 no proof or no convergence; 2 bad usage or input.",
  ].join("\n\n");
}
