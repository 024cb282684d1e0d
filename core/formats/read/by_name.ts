/** Matches the variables of a file with the operands of a problem. */
import type { Operand, Problem } from "../../plugin/define/types.ts";
import { EXTRA_PREFIX } from "../common/enclosure.ts";
import { note, refuse, within } from "../common/source.ts";
import { findVariable, listVariables, type Opened } from "./variables.ts";

/** What the readers need to know of a problem. */
export type Signature = Pick<
  Problem,
  "name" | "operands" | "document" | "forms" | "lookalikes" | "sparse" | "options" | "signature"
>;

/** For each operand that is settled, its argument and the variable in it. */
export type Choices = Map<string, readonly [Opened, string]>;

/** The names of the operands that are settled. */
export type Settled = Pick<Choices, "has">;

/** The operands that are neither settled nor replaced by one that is. */
function unsettled({ operands }: Signature, choices: Settled): Operand[] {
  const replaced = operands.filter(({ name }) => choices.has(name)).map((each) => each.replaces);
  return operands.filter(({ name }) => !choices.has(name) && !replaced.includes(name));
}

/** The positional operands that are still needed. */
export function missing(problem: Signature, choices: Settled): string[] {
  return unsettled(problem, choices).filter(({ flag }) => !flag).map(({ name }) => name);
}

/** The file's variable for an operand. An alias must match in case: n is an order, N a matrix. */
export function variableFor(opened: Opened, { name, aliases = [] }: Operand): string | undefined {
  const exact = [name, ...aliases].filter((each) => opened.contents.has(each));
  if (exact.length < 2) return exact[0] ?? findVariable(opened, name);
  const remedy = `pick one, as in ${within(opened.source, exact[0]).name}`;
  refuse(opened.source, `${exact.join(" and ")} both stand for ${name}; ${remedy}`);
}

/** Whether a command's first file is to be searched for the operands by name. */
export function namesOperands(
  problem: Signature,
  opened: Opened,
  wanted: readonly string[],
): boolean {
  if (opened.picked !== undefined) return false;
  const operands = problem.operands.filter(({ name }) => wanted.includes(name));
  if (operands.some((operand) => variableFor(opened, operand))) return true;
  const isSaved = (name: string): boolean =>
    name.startsWith(EXTRA_PREFIX) && opened.contents.has(name);
  if (problem.operands.some(({ aliases }) => aliases?.some(isSaved))) return true;
  return wanted.length > 1 && !opened.contents.has("");
}

/**
 * What to say of each variable that is not used, though it may be the one that was meant. `FILE:NAME`
 * settles which variable stands for an operand, but not whether the rest of a model was forgotten.
 * A lookalike that is a saved output tells where the file came from, whether it is used or not.
 */
export function doubtsAbout(problem: Signature, opened: Opened, choices: Choices): string[] {
  const used = [...choices].filter(([, [from]]) => from.source.name === opened.source.name);
  const { lookalikes = {}, operands } = problem, isPicked = opened.picked !== undefined;
  return [...opened.contents].flatMap(([name, variable]) => {
    if (name.startsWith(EXTRA_PREFIX) && Object.hasOwn(lookalikes, name)) return [lookalikes[name]];
    if (typeof variable !== "function" || used.some(([, [, each]]) => each === name)) return [];
    const twin = used.find(([, [, each]]) => each.toLowerCase() === name.toLowerCase());
    const pick = within(opened.source, name).name;
    if (twin) {
      return isPicked ? [] : [`${name} lies unused beside ${twin[1][1]}; to use it, give ${pick}`];
    }
    const beside = listVariables(used.map(([operand, [, each]]) => each || operand));
    const unused = `${name} lies unused beside ${beside}`;
    const { flag } = unsettled(problem, choices).find((operand) =>
      !operand.replaces &&
      (operand.aliases?.includes(name) || findVariable(opened, operand.name) === name)
    ) ?? {};
    if (flag) return [`${unused}; to use it, pass --${flag} ${pick}`];
    const isSettled = isPicked ? operands.some((each) => each.name === name) : choices.has(name);
    if (!Object.hasOwn(lookalikes, name) || isSettled) return [];
    return [`${unused}: ${lookalikes[name].replaceAll("FILE", () => pick)}`];
  });
}

/** Settles the remaining operands from one file. */
export function chooseByName(problem: Signature, opened: Opened, choices: Choices): void {
  const { source, contents } = opened, unused = new Set(contents.keys()), taken: string[] = [];
  for (const operand of unsettled(problem, choices)) {
    const { name, replaces = "" } = operand;
    const overruled = choices.has(replaces) && choices.get(replaces)![0] !== opened;
    if (overruled || Object.hasOwn(problem.lookalikes ?? {}, name)) continue;
    const variable = variableFor(opened, operand);
    if (variable === undefined) continue;
    choices.set(name, [opened, variable]);
    taken.push(variable === name ? name : `${variable || "its value"} as ${name}`);
  }
  const absent = missing(problem, choices);
  if (absent.length > 0) {
    const cause = `${problem.name} needs ${absent.join(" and ")}`;
    const has = `it has ${listVariables(contents.keys())}`;
    const remedies = [...doubtsAbout(problem, opened, choices), "name each matrix as FILE:NAME"];
    refuse(source, `${cause}, but ${has}; ${remedies.join("; or ")}`);
  }
  for (const [from, variable] of choices.values()) {
    if (from.source.name === source.name) unused.delete(variable);
  }
  const left = unused.size > 0 ? `; did not use ${listVariables(unused)}` : "";
  if (left || taken.some((name) => !choices.has(name))) {
    note(source, `took ${listVariables(taken)}${left}`);
  }
}
