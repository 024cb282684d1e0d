/** From a command's arguments, or an experiment's files, to the input of a problem. */
import type { BallMatrix } from "../../ball/matrix/ball_matrix.ts";
import { InputError } from "../../errors.ts";
import { resolveParams } from "../../plugin/define/params.ts";
import type { Given } from "../../plugin/define/types.ts";
import type { Reading } from "../common/options.ts";
import { type MatrixVariable, note, within } from "../common/source.ts";
import {
  type Choices,
  chooseByName,
  doubtsAbout,
  missing,
  namesOperands,
  type Settled,
  type Signature,
  variableFor,
} from "./by_name.ts";
import { Inputs } from "./inputs.ts";
import { chooseVariable, type Opened, readVariable } from "./variables.ts";

/** Where the operands are: each a path, `FILE:NAME`, a literal, or `-`. */
export interface Arguments {
  /** One for each positional operand, or one that names them all. */
  readonly files?: readonly string[];
  /** By operand name. These go before the variables of a file that names them all. */
  readonly named?: Readonly<Record<string, string | undefined>>;
  /** The folder that relative paths start from. */
  readonly base?: string;
  /** The problem's options, unchecked. They may decide which operands it takes. */
  readonly options?: Given["options"];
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

/** The problem's other orders of files, without the operands that flags have settled. */
export function otherForms({ forms = [], operands }: Signature, choices: Settled): string[][] {
  const clashes = (form: readonly string[]): boolean =>
    operands.some(({ name, replaces = "" }) =>
      (choices.has(name) && form.includes(replaces)) ||
      (choices.has(replaces) && form.includes(name))
    );
  return forms.filter((form) => !clashes(form))
    .map((form) => form.filter((name) => !choices.has(name)));
}

function refuseCount(problem: Signature, forms: readonly string[][], count: number): never {
  const ways = forms.map((form) => {
    const files = form.length === 1 ? "1 file" : `${form.length} files`;
    return form.length > 0 ? `${files} (${form.join(" ")})` : files;
  });
  if (forms[0].length > 1) ways.push("one JSON, .mat or .npz file that names them");
  const expected = [...new Set(ways)].join(", or ");
  throw new InputError(`Cannot run ${problem.name}: got ${count}, expected ${expected}`);
}

/** Says which file was taken for an operand whose place another one has in another form. */
function noteReplaceable(problem: Signature, choices: Choices, forms: readonly string[][]): void {
  for (const { name, replaces = "", flag } of problem.operands) {
    const form = forms.find((each) => each.includes(name)), taken = choices.get(replaces);
    if (!form || !taken) continue;
    const other = `if it is ${name}, give it as --${flag}, or give the files ${form.join(" ")}`;
    note(within(taken[0].source, taken[1]), `took it as ${replaces}; ${other}`);
  }
}

/** Reads the operands of a problem. Their shapes are for the problem to check: see `namingFiles`. */
export async function readGiven(
  declared: Signature,
  { files = [], named = {}, base, options }: Arguments,
  reading: Partial<Reading> = {},
): Promise<Loaded> {
  const chosen = declared.signature?.(
    resolveParams(declared.name, declared.options ?? {}, options),
  );
  const problem = { ...declared, ...chosen };
  const inputs = new Inputs(reading, base, problem.sparse), choices: Choices = new Map();
  const choose = (name: string, opened: Opened): void => {
    const operand = problem.operands.find((each) => each.name === name)!;
    const alias = opened.picked ?? variableFor(opened, operand);
    choices.set(name, [opened, chooseVariable(opened, alias ?? name)]);
  };
  for (const [name, argument] of Object.entries(named)) {
    if (argument === undefined) continue;
    if (!problem.operands.some((operand) => operand.name === name)) {
      const names = problem.operands.map((operand) => operand.name).join(", ");
      const when = chosen ? " with these options" : "";
      throw new InputError(
        `${problem.name} has no matrix "${name}"${when}; its matrices: ${names}`,
      );
    }
    choose(name, await inputs.open(argument));
  }
  const wanted = missing(problem, choices), leading = problem.document ? [problem.document] : [];
  if (files.length < leading.length) refuseCount(problem, [[...leading, ...wanted]], 0);
  if (problem.document && wanted.length === 0 && (reading.radius || reading["relative-radius"])) {
    throw new InputError(`Cannot apply a radius: ${problem.name} takes no matrix to widen`);
  }
  const document = problem.document ? inputs.document(files[0]) : undefined;
  const rest = files.slice(leading.length);
  const others = otherForms(problem, choices), all = [wanted, ...others];
  // One file may name all operands, or all but the last, which then follow it.
  const isShort = rest.length === 1 || !all.some(({ length }) => length === rest.length);
  const byName = wanted.length - rest.length + 1;
  const first = isShort && rest.length > 0 && byName > 0 ? await inputs.open(rest[0]) : undefined;
  if (first && namesOperands(problem, first, wanted.slice(0, byName))) {
    for (const [k, name] of wanted.slice(byName).entries()) {
      choose(name, await inputs.open(rest[k + 1]));
    }
    chooseByName(problem, first, choices);
  } else {
    const form = all.findLast(({ length }) => length === rest.length) ??
      refuseCount(problem, all.map((each) => [...leading, ...each]), files.length);
    for (const [k, name] of form.entries()) choose(name, first ?? await inputs.open(rest[k]));
    if (form === wanted && form.length > 0) noteReplaceable(problem, choices, others);
  }

  const matrices: Record<string, BallMatrix> = {}, origins: Record<string, string> = {};
  const flatLists: string[] = [];
  for (const [name, [opened, variable]] of choices) {
    matrices[name] = await readVariable(opened, variable);
    origins[name] = within(opened.source, variable).name;
    if ((opened.contents.get(variable) as MatrixVariable).isFlat) flatLists.push(name);
    if (opened.picked !== undefined && variable.toLowerCase() !== name.toLowerCase()) continue;
    for (const doubt of doubtsAbout(problem, opened, choices)) {
      note(opened.source, `warning: ${doubt}`);
    }
  }
  const given = { matrices, ...document && { document }, ...flatLists.length > 0 && { flatLists } };
  return { given, notes: [...new Set(inputs.notes)], paths: inputs.paths, origins };
}

/** Reads one matrix from a path, `FILE:NAME`, a literal, or `-`. */
export async function readMatrix(
  argument: string,
  reading: Partial<Reading> = {},
  { sparse }: Pick<Signature, "sparse"> = {},
): Promise<{ matrix: BallMatrix; notes: string[] }> {
  const inputs = new Inputs(reading, "", sparse), opened = await inputs.open(argument);
  const matrix = await readVariable(opened, chooseVariable(opened));
  return { matrix, notes: [...new Set(inputs.notes)] };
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
