/** A method that is a program: what a spec says of it, and the command that starts it. */
import { existsSync } from "node:fs";
import { parse, resolve } from "node:path";
import { fileURLToPath } from "node:url";
import { InputError } from "../../errors.ts";
import { readText } from "../../formats/read/files.ts";
import { hashData } from "../spec/hash.ts";
import { hashProgramFiles, isFile } from "./sources.ts";

/** The keys of a spec's method that make it a program. */
export const PROGRAM_KEYS = ["command", "python", "octave"] as const;

/** A program, as plain data. */
export interface Program {
  readonly command: readonly string[];
  /** Where it runs: the folder of the spec. */
  readonly folder: string;
  /** The hash of its files, and of what the spec says of it. */
  readonly code: string;
  /** What to do if the command's first word cannot be started. */
  readonly remedy?: string;
}

/** A language with an adapter, which serves the protocol for a plain function. */
interface Language {
  readonly variable: string;
  readonly interpreter: string;
  readonly adapter: string;
  readonly flags: readonly string[];
  /** The function to call in a file, if the spec names none. */
  defaultName(path: string): string;
}

const LANGUAGES: Readonly<Record<"python" | "octave", Language>> = {
  python: {
    variable: "VERIMAT_PYTHON",
    interpreter: Deno.build.os === "windows" ? "python" : "python3",
    adapter: "python/verimat_serve.py",
    flags: ["-B"],
    defaultName: () => "solve",
  },
  octave: {
    variable: "VERIMAT_OCTAVE",
    interpreter: "octave-cli",
    adapter: "octave/verimat_serve.m",
    flags: ["--quiet", "--no-history", "--no-line-editing"],
    defaultName: (path) => /^\s*1;/m.test(readText(path)) ? "solve" : parse(path).name,
  },
};

/** An executable is looked for on the PATH, unless it has a folder or lies only beside the spec. */
function located(word: string, folder: string): string {
  const onPath = (Deno.env.get("PATH") ?? "").split(Deno.build.os === "windows" ? ";" : ":")
    .some((place) => existsSync(resolve(place, word)));
  const own = /[\\/]/.test(word) || (!onPath && isFile(resolve(folder, word)));
  return own ? resolve(folder, word) : word;
}

function ofCommand(value: unknown, folder: string): Program {
  if (!Array.isArray(value)) {
    throw new InputError("command must be a list of words, as in [python3, my.py]");
  }
  const [first, ...rest] = value.map(String), command = [located(first, folder), ...rest];
  const files = command.map((word) => resolve(folder, word)).filter(isFile);
  return { command, folder, code: hashData(value, hashProgramFiles(files)) };
}

function ofFunction(
  key: keyof typeof LANGUAGES,
  { [key]: target, interpreter }: Readonly<Record<string, unknown>>,
  folder: string,
): Program {
  const language = LANGUAGES[key];
  if (typeof target !== "string") throw new InputError(`${key} must be FILE:FUNCTION`);
  const [, file, name] = /^(.*?)(?::(\w+))?$/s.exec(target)!;
  const path = resolve(folder, file), chosen = Deno.env.get(language.variable);
  if (!isFile(path)) throw new InputError(`Cannot read ${file}: no such file`);
  const executable = interpreter === undefined
    ? chosen ? located(chosen, ".") : language.interpreter
    : located(String(interpreter), folder);
  const adapter = fileURLToPath(new URL(`../../../adapters/${language.adapter}`, import.meta.url));
  return {
    command: [executable, ...language.flags, adapter, path, name ?? language.defaultName(path)],
    folder,
    code: hashData(target, interpreter, chosen, hashProgramFiles([path])),
    remedy: `name the interpreter with the key \`interpreter\` or with ${language.variable}`,
  };
}

/** The program that some keys describe. Paths are relative to `folder`. Throws `InputError`. */
export function programOf(keys: Readonly<Record<string, unknown>>, folder: string): Program {
  const [key, other] = PROGRAM_KEYS.filter((key) => keys[key] !== undefined);
  if (other) throw new InputError(`a method cannot have both ${key} and ${other}`);
  if (key !== "command") return ofFunction(key, keys, resolve(folder));
  if (keys.interpreter !== undefined) throw new InputError("a command takes no interpreter");
  return ofCommand(keys.command, resolve(folder));
}
