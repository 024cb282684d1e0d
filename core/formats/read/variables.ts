/** Finds the variable that an argument means, among those of a file or the fields of a struct. */
import type { BallMatrix } from "../../ball/matrix/ball_matrix.ts";
import { EXTRA_PREFIX } from "../common/enclosure.ts";
import {
  type Contents,
  note,
  printable,
  quote,
  refuse,
  type Source,
  within,
} from "../common/source.ts";
import { withFormulas } from "./formulas.ts";
import { withRadius } from "./radius.ts";

/** An argument, opened: a file, or a struct in one. */
export interface Opened {
  readonly source: Source;
  readonly contents: Contents;
  /** The variable that `FILE:NAME` names, unless that is a struct. */
  readonly picked?: string;
}

/** The variable of that name, or else the only one that differs from it in case alone. */
export function findVariable({ contents }: Opened, name: string): string | undefined {
  if (contents.has(name)) return name;
  const alike = [...contents.keys()].filter((key) => key.toLowerCase() === name.toLowerCase());
  return alike.length === 1 ? alike[0] : undefined;
}

/** The names of the variables, for a message. */
export function listVariables(names: Iterable<string>): string {
  const shown = [...names].filter((name) => name !== "").map(printable);
  return shown.slice(0, 12).join(", ") + (shown.length > 12 ? ", ..." : "") || "no names";
}

function namesOfKind({ contents }: Opened, kind: "function" | "object"): string[] {
  return [...contents].filter(([, each]) => ({ [kind]: true })[typeof each]).map(([name]) => name);
}

/** The fields of a struct, or the variable itself as the one picked. */
function enter(opened: Opened, name: string): Opened {
  const variable = opened.contents.get(name);
  if (typeof variable !== "object") return { ...opened, picked: name };
  return {
    source: { ...within(opened.source, name), isStruct: true },
    contents: variable.fields(),
  };
}

/**
 * Follows the NAME of `FILE:NAME`, which may be a path such as `sys.A`. Without one, a file that
 * holds no matrix and one struct stands for that struct.
 */
export function focus(opened: Opened, path?: string): Opened {
  const { source, contents } = opened;
  if (path === undefined) {
    const structs = namesOfKind(opened, "object");
    if (structs.length !== 1 || namesOfKind(opened, "function").length > 0) return opened;
    note(source, `took its struct ${printable(structs[0])}`);
    return focus(enter(opened, structs[0]));
  }
  const whole = findVariable(opened, path) ?? findVariable(opened, EXTRA_PREFIX + path);
  if (whole !== undefined) return enter(opened, whole);
  const selected = contents.select?.(path);
  if (selected) return { source, contents: new Map([[path, selected]]), picked: path };
  const dot = path.indexOf("."),
    head = dot > 0 ? findVariable(opened, path.slice(0, dot)) : undefined;
  if (head === undefined) {
    refuse(source, `no variable ${quote(path)}; it has ${listVariables(contents.keys())}`);
  }
  const inner = enter(opened, head), outer = contents.get(head);
  if (inner.picked === undefined) return focus(inner, path.slice(dot + 1));
  const kind = typeof outer === "string" ? outer : "a matrix";
  refuse(within(source, head), `it is ${kind}, and only the fields of a plain struct are read`);
}

/** The variable that an argument stands for when it is given for the operand `wanted`. */
export function chooseVariable(opened: Opened, wanted = ""): string {
  const { source, contents, picked } = opened;
  if (picked !== undefined) return picked;
  if (contents.size === 1) return [...contents.keys()][0];
  const matrices = namesOfKind(opened, "function");
  const obvious = contents.has("") ? "" : matrices.length === 1 ? matrices[0] : undefined;
  // The SuiteSparse collection keeps its matrix as Problem.A, beside an id and a year.
  const collected = wanted === "" && source.name.endsWith(":Problem");
  const chosen = findVariable(opened, collected ? "A" : wanted) ?? obvious;
  if (chosen === undefined) {
    const has = `it has ${listVariables(contents.keys())}`;
    const example = matrices[0] ?? namesOfKind(opened, "object")[0];
    if (example === undefined) refuse(source, `it holds no numeric matrix; ${has}`);
    refuse(source, `${has}; pick one, as in ${within(source, example).name}`);
  }
  if (chosen !== "") note(source, `took its variable ${printable(chosen)}`);
  return chosen;
}

/** One variable as a matrix, widened as the reading options ask. */
export async function readVariable(
  { source, contents }: Opened,
  name: string,
): Promise<BallMatrix> {
  const variable = contents.get(name)!, { name: full } = within(source, name);
  if (typeof variable === "function") {
    return withRadius(await withFormulas(variable), source.reading);
  }
  if (typeof variable === "string") {
    refuse({ name: full }, `it is ${variable}, not a numeric matrix`);
  }
  const fields = listVariables(variable.fields().keys());
  refuse({ name: full }, `it is a struct with ${fields}; pick one as ${full}.FIELD`);
}
