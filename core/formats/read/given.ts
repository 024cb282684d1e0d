/** From a command's arguments, or an experiment's files, to the input of a problem. */
import type { BallMatrix } from "../../ball/matrix/ball_matrix.ts";
import { InputError } from "../../errors.ts";
import type { Given, Operand, Problem } from "../../plugin/define/types.ts";
import type { Reading } from "../common/options.ts";
import { note, refuse, within } from "../common/source.ts";
import {
  chooseVariable,
  findVariable,
  Inputs,
  listVariables,
  type Opened,
  readVariable,
} from "./inputs.ts";

/** Where the operands are: each a path, `FILE:NAME`, a literal, or `-`. */
export interface Arguments {
  /** One for each positional operand, or one that names them all. */
  readonly files?: readonly string[];
  /** By operand name. These go before the variables of a file that names them all. */
  readonly named?: Readonly<Record<string, string | undefined>>;
  /** The folder that relative paths start from. */
  readonly base?: string;
}

/** An input that was read. */
export interface Loaded {
  readonly given: Given;
  /** What was skipped or chosen, for standard error. */
  readonly notes: string[];
  /** The files that were read. */
  readonly paths: string[];
  /** Where each operand came from. */
  readonly origins: Record<string, string>;
}

type Signature = Pick<Problem, "name" | "operands" | "document">;

/** For each operand that is settled, its argument and the variable in it. */
type Choices = Map<string, readonly [Opened, string]>;

/** The operands that are neither settled nor replaced by one that is. */
function unsettled({ operands }: Signature, choices: Choices): Operand[] {
  const replaced = operands.filter(({ name }) => choices.has(name)).map((each) => each.replaces);
  return operands.filter(({ name }) => !choices.has(name) && !replaced.includes(name));
}

function missing(problem: Signature, choices: Choices): string[] {
  return unsettled(problem, choices).filter(({ flag }) => !flag).map(({ name }) => name);
}

/** Whether a command's only file is to be searched for the operands by name. */
function namesOperands(opened: Opened, wanted: readonly string[]): boolean {
  if (opened.picked !== undefined) return false;
  if (wanted.some((name) => findVariable(opened, name) !== undefined)) return true;
  return wanted.length > 1 && !opened.contents.has("");
}

function chooseByName(problem: Signature, opened: Opened, choices: Choices): void {
  const unused = new Set(opened.contents.keys()), taken: string[] = [];
  for (const { name, replaces = "" } of unsettled(problem, choices)) {
    const variable = findVariable(opened, name);
    const overruled = choices.has(replaces) && choices.get(replaces)![0] !== opened;
    if (variable === undefined || overruled) continue;
    choices.set(name, [opened, variable]);
    unused.delete(variable);
    taken.push(variable === name ? name : `${variable} as ${name}`);
  }
  const absent = missing(problem, choices);
  if (absent.length > 0) {
    const has = `it has ${listVariables(opened.contents.keys())}`;
    const remedy = "name each matrix as FILE:NAME";
    refuse(opened.source, `${problem.name} needs ${absent.join(" and ")}, but ${has}; ${remedy}`);
  }
  const left = unused.size > 0 ? `; did not use ${listVariables(unused)}` : "";
  if (left || taken.some((name) => !choices.has(name))) {
    note(opened.source, `took ${listVariables(taken)}${left}`);
  }
}

function refuseCount(problem: Signature, wanted: readonly string[], count: number): never {
  const files = wanted.length === 1 ? "1 file" : `${wanted.length} files`;
  const names = wanted.length > 0 ? ` (${wanted.join(" ")})` : "";
  const or = wanted.length > 1 ? ", or one JSON, .mat or .npz file that names them" : "";
  throw new InputError(`Cannot run ${problem.name}: got ${count}, expected ${files}${names}${or}`);
}

/** Reads the operands of a problem. Their shapes are for the problem to check: see `namingFiles`. */
export async function readGiven(
  problem: Signature,
  { files = [], named = {}, base }: Arguments,
  reading: Partial<Reading> = {},
): Promise<Loaded> {
  const inputs = new Inputs(reading, base), choices: Choices = new Map();
  const choose = (name: string, opened: Opened): void => {
    choices.set(name, [opened, chooseVariable(opened, name)]);
  };
  for (const [name, argument] of Object.entries(named)) {
    if (argument === undefined) continue;
    if (!problem.operands.some((operand) => operand.name === name)) {
      const names = problem.operands.map((operand) => operand.name).join(", ");
      throw new InputError(`${problem.name} has no matrix "${name}"; its matrices: ${names}`);
    }
    choose(name, await inputs.open(argument));
  }
  const wanted = missing(problem, choices), leading = problem.document ? [problem.document] : [];
  if (files.length < leading.length) refuseCount(problem, [...leading, ...wanted], 0);
  if (problem.document && wanted.length === 0 && (reading.radius || reading["relative-radius"])) {
    throw new InputError(`Cannot apply a radius: ${problem.name} takes no matrix to widen`);
  }
  const document = problem.document ? inputs.document(files[0]) : undefined;
  const rest = files.slice(leading.length);
  const only = rest.length === 1 && wanted.length > 0 ? await inputs.open(rest[0]) : undefined;
  if (only && namesOperands(only, wanted)) chooseByName(problem, only, choices);
  else if (rest.length !== wanted.length) {
    refuseCount(problem, [...leading, ...wanted], files.length);
  } else for (const [k, name] of wanted.entries()) choose(name, only ?? await inputs.open(rest[k]));

  const matrices: Record<string, BallMatrix> = {}, origins: Record<string, string> = {};
  for (const [name, [opened, variable]] of choices) {
    matrices[name] = readVariable(opened, variable);
    origins[name] = within(opened.source, variable).name;
  }
  const given = document ? { matrices, document } : { matrices };
  return { given, notes: [...new Set(inputs.notes)], paths: inputs.paths, origins };
}

/** Reads one matrix from a path, `FILE:NAME`, a literal, or `-`. */
export async function readMatrix(
  argument: string,
  reading: Partial<Reading> = {},
): Promise<{ matrix: BallMatrix; notes: string[] }> {
  const inputs = new Inputs(reading), opened = await inputs.open(argument);
  return { matrix: readVariable(opened, chooseVariable(opened)), notes: inputs.notes };
}

/** Runs a problem's checks. If they fault a matrix, the error also says where each one came from. */
export function namingFiles<T>({ origins }: Pick<Loaded, "origins">, check: () => T): T {
  try {
    return check();
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    const words = error.message.split(/\W+/), entries = Object.entries(origins);
    if (!entries.some(([name]) => words.includes(name))) throw error;
    const sources = entries.map(([name, origin]) => `${name} is from ${origin}`);
    throw new InputError(`${error.message} (${sources.join(", ")})`);
  }
}
