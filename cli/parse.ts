/** Reads a command line against a command's flags. */
import { InputError } from "../core/errors.ts";
import { Call, type Flag } from "./command.ts";

/** The flags that every command takes. */
export const COMMON_FLAGS: readonly Flag[] = [
  {
    name: "plugin",
    value: "FILE",
    repeat: true,
    summary: "load a plugin, which is code that runs with your permissions",
  },
  { name: "help", repeat: true, summary: "print this help" },
];

interface Use {
  readonly name: string;
  readonly rawName: string;
  readonly value?: string;
}

/** Standard input, and a negative number or matrix such as `-2`, `-[1 0; 0 1]` or `-eye(2)`. */
const NO_FLAG = /^-(?:$|[\s\d.[(]|[a-z][\w.]*[(*/]|(?:np\.)?pi$)/;

/** By hand, because loading `node:util` would take half as long as Deno's whole start. */
function split(words: readonly string[], flags: readonly Flag[]): { args: string[]; uses: Use[] } {
  const args: string[] = [], uses: Use[] = [], left = [...words];
  for (let word; (word = left.shift()) !== undefined;) {
    if (word === "--") args.push(...left.splice(0));
    else if (!word.startsWith("-") || NO_FLAG.test(word)) args.push(word);
    else {
      const [, rawName, attached] = /^(-[^=]*)(?:=(.*))?$/s.exec(word)!;
      const name = rawName === "-h" ? "help" : rawName.replace(/^--/, "");
      const takesValue = flags.some((flag) => flag.name === name && flag.value);
      uses.push({ name, rawName, value: attached ?? (takesValue ? left.shift() : undefined) });
    }
  }
  return { args, uses };
}

/** A first reading, before the command is known: its leading arguments and the plugins. */
export function preview(words: readonly string[]): Call {
  const { args, uses } = split(words, COMMON_FLAGS);
  const plugins = uses.flatMap(({ name, value }) => name === "plugin" && value ? [value] : []);
  return new Call(args, new Map([["plugin", plugins]]));
}

/** The call that the words make. `command` is for errors. */
export function parse(command: string, words: readonly string[], own: readonly Flag[]): Call {
  const flags = [...own, ...COMMON_FLAGS], names = flags.map(({ name }) => `--${name}`);
  const twice = names.find((name, i) => names.indexOf(name) < i);
  if (twice) throw new InputError(`Cannot make ${command}: it has two flags named ${twice}`);
  const { args, uses } = split(words, flags), values = new Map<string, string[]>();
  for (const { name, rawName, value } of uses) {
    const flag = flags.find((known) => known.name === name);
    if (!flag) {
      throw new InputError(`Unknown flag ${rawName}; ${command} takes: ${names.join(", ")}`);
    }
    if (flag.value && (!value || value.startsWith("--"))) {
      throw new InputError(`Flag ${rawName} needs a value: ${rawName} ${flag.value}`);
    }
    if (!flag.value && value !== undefined) throw new InputError(`Flag ${rawName} takes no value`);
    if (values.has(name) && !flag.repeat) throw new InputError(`Flag ${rawName} is given twice`);
    values.set(name, [...values.get(name) ?? [], value ?? "true"]);
  }
  return new Call(args, values);
}

/** Checks the count of arguments against a usage line, where `[X]` is optional and `X...` many. */
export function checkArgumentCount(command: string, usage: string, { args }: Call): void {
  const parts = usage.split(" ").filter(Boolean);
  const least = parts.filter((part) => !part.startsWith("[")).length;
  const most = usage.includes("...") ? Infinity : parts.length;
  if (args.length >= least && args.length <= most) return;
  const fault = args.length < least
    ? `Missing argument ${parts[args.length]}`
    : `Unexpected argument "${args[most]}"`;
  throw new InputError(`${fault}; usage: ${`${command} ${usage}`.trim()} (see ${command} --help)`);
}

/** The values of `--param NAME=VALUE`, as text. */
export function assignments(call: Call): Record<string, string> {
  const values = new Map<string, string>();
  for (const text of call.all("param")) {
    const [, name, value] = /^([^=]+)=(.*)$/s.exec(text) ?? [];
    if (!name) throw new InputError(`Cannot read --param ${text}: expected NAME=VALUE`);
    if (values.has(name)) throw new InputError(`Parameter ${name} is given twice`);
    values.set(name, value);
  }
  return Object.fromEntries(values);
}
