/** A problem's input from the command line: its flags, and the reading of its files. */
import { InputError } from "../core/errors.ts";
import { READING, type Reading } from "../core/formats/common/options.ts";
import { type Loaded, readGiven } from "../core/formats/read/given.ts";
import { type Param, type Params, resolveParams } from "../core/plugin/define/params.ts";
import type { Problem } from "../core/plugin/define/types.ts";
import type { Call, Flag } from "./command.ts";
import { warn } from "./output.ts";

function flagName(key: string): string {
  return key.replace(/(?<=[a-z])[A-Z]/g, (letter) => `-${letter.toLowerCase()}`);
}

function flagOf(key: string, spec: Param): Flag {
  const name = flagName(key);
  if (spec.default === false) return { name, summary: spec.summary };
  const value = spec.choices?.join("|") ??
    { boolean: "true|false", integer: "N", number: "X", text: "VALUE", choice: "" }[spec.type];
  const usual = spec.default === "" ? "" : ` (default: ${spec.default})`;
  return { name, value, summary: spec.summary + usual };
}

function flagsOf(params: Params): Flag[] {
  return Object.entries(params).map(([key, spec]) => flagOf(key, spec));
}

function textsOf(params: Params, call: Call): Record<string, string | undefined> {
  return Object.fromEntries(Object.keys(params).map((key) => [key, call.text(flagName(key))]));
}

/** The flags that say how files are read. */
export function readingFlags(): Flag[] {
  return flagsOf(READING);
}

/** The values of those flags. */
export function readingOf(call: Call): Reading {
  if (call.has("as-typed") && call.has("as-double")) {
    throw new InputError("Cannot read decimals both --as-typed and --as-double: choose one");
  }
  return resolveParams("the reader", READING, textsOf(READING, call));
}

/** The flags of a problem's optional operands and of its options. */
export function problemFlags({ operands, options }: Problem): Flag[] {
  const files = operands.flatMap(({ flag, summary }) =>
    flag ? [{ name: flag, value: "FILE", summary }] : []
  );
  return [...files, ...flagsOf(options ?? {})];
}

/** Reads the call's arguments as the problem's files. Says on standard error what was skipped. */
export async function readFiles(problem: Problem, call: Call): Promise<Loaded> {
  const named: Record<string, string> = {};
  for (const { name, flag } of problem.operands) {
    if (flag && call.has(flag)) named[name] = call.text(flag)!;
  }
  const options = textsOf(problem.options ?? {}, call);
  const loaded = await readGiven(
    problem,
    { files: [...call.args], named, options },
    readingOf(call),
  );
  for (const note of loaded.notes) warn(note);
  return { ...loaded, given: { ...loaded.given, options } };
}
