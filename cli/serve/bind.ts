/** Matches the arguments of a client's call with a problem's operands and options. */
import { InputError } from "../../core/errors.ts";
import { missing } from "../../core/formats/read/by_name.ts";
import { otherForms } from "../../core/formats/read/given.ts";
import { resolveParams } from "../../core/plugin/define/params.ts";
import type { Given, Problem } from "../../core/plugin/define/types.ts";
import { matrixOf, plainOf, textOf } from "./values.ts";

/** A call as it was typed. Null stands for what is left out. */
export interface Arguments {
  readonly positional: readonly unknown[];
  readonly keywords: Readonly<Record<string, unknown>>;
}

/** `max-bits` and `maxBits` as a keyword: `max_bits`. */
export function keywordOf(name: string): string {
  return name.replace(/-|(?<=[a-z])(?=[A-Z])/g, "_").toLowerCase();
}

function operandFor({ operands }: Problem, keyword: string): string | undefined {
  const named = operands.find(({ name, aliases }) =>
    name === keyword || aliases?.includes(keyword)
  );
  return (named ?? operands.find(({ flag }) => flag && keywordOf(flag) === keyword))?.name;
}

function formFor(problem: Problem, settled: Map<string, unknown>, count: number): string[] {
  const leading = problem.document ? [problem.document] : [];
  const forms = [missing(problem, settled), ...otherForms(problem, settled)]
    .map((form) => [...leading, ...form]);
  const form = forms.findLast(({ length }) => length === count);
  if (form) return form.slice(leading.length);
  const expected = [...new Set(forms.map((each) => `(${each.join(", ")})`))].join(" or ");
  throw new InputError(
    `Cannot run ${problem.name}: got ${count} by position, expected ${expected}`,
  );
}

/** Takes the keywords for these names out of those that are left. */
function take(left: Map<string, unknown>, names: readonly string[]): [string, unknown][] {
  return names.flatMap((name): [string, unknown][] => {
    const keyword = left.has(name) ? name : keywordOf(name), value = left.get(keyword);
    return left.delete(keyword) ? [[name, value]] : [];
  });
}

/** The input, and the values of the `others` that were given. Throws `InputError`. */
export function bind(
  general: Problem,
  { positional, keywords }: Arguments,
  others: readonly string[],
): { given: Given; rest: Record<string, unknown> } {
  const left = new Map(Object.entries(keywords).filter(([, x]) => x !== null));
  const declared = general.options ?? {}, operands = new Map<string, unknown>();
  const options = Object.fromEntries(
    take(left, Object.keys(declared))
      .map(([name, x]) => [name, declared[name].type === "text" ? textOf(x) : plainOf(x)]),
  );
  const rest = Object.fromEntries(take(left, others));
  const chosen = general.signature?.(resolveParams(general.name, declared, options));
  const problem = { ...general, ...chosen };
  for (const [keyword, value] of left) {
    const operand = operandFor(problem, keyword);
    if (!operand) {
      const names = [...Object.keys(declared), ...others].map(keywordOf);
      const all = [...problem.operands.map(({ name }) => name), ...names].join(", ");
      const when = chosen ? "with these options " : "";
      throw new InputError(`${problem.name} has no option "${keyword}"; ${when}it takes: ${all}`);
    }
    if (operands.has(operand)) throw new InputError(`Matrix ${operand} is given twice`);
    operands.set(operand, value);
  }
  const placed = positional.slice(problem.document ? 1 : 0);
  formFor(problem, operands, positional.length).forEach((name, k) => {
    if (placed[k] !== null) operands.set(name, placed[k]);
  });
  const given = {
    matrices: Object.fromEntries(
      [...operands].map(([name, x]) => [name, matrixOf(name, x, problem.sparse)]),
    ),
    flatLists: [...operands].filter(([, x]) => Object(x).flat).map(([name]) => name),
    options,
    ...problem.document && { object: plainOf(positional[0]) },
  };
  return { given, rest };
}
