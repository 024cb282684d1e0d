/** Opens what an argument names: a path, `FILE:NAME`, a literal, or `-` for standard input. */
import type { BallMatrix } from "../../ball/matrix/ball_matrix.ts";
import { resolveParams } from "../../plugin/define/params.ts";
import { EXTRA_PREFIX } from "../common/enclosure.ts";
import { READING, type Reading } from "../common/options.ts";
import {
  type Contents,
  note,
  printable,
  quote,
  refuse,
  type Source,
  within,
} from "../common/source.ts";
import { decodeText } from "../text/text.ts";
import { exists, nameOf, readBytes } from "./files.ts";
import { parseBytes, parseText } from "./parse.ts";
import { withRadius } from "./radius.ts";

/** An argument, opened. */
export interface Opened {
  readonly source: Source;
  readonly contents: Contents;
  /** The NAME of `FILE:NAME`. */
  readonly picked?: string;
}

const INLINE = /^\s*(?:[[{]|(?:np\.|numpy\.)?(?:array|matrix)\(|[-+]?[\d.][-+\d.eE/]*[ij]?\s*$)/;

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

/** The variable that an argument stands for when it is given for the operand `wanted`. */
export function chooseVariable(opened: Opened, wanted = ""): string {
  const { source, contents, picked } = opened, has = `it has ${listVariables(contents.keys())}`;
  if (picked !== undefined) {
    return findVariable(opened, picked) ?? findVariable(opened, EXTRA_PREFIX + picked) ??
      refuse(source, `no variable ${quote(picked)}; ${has}`);
  }
  const matrices = [...contents.keys()].filter((name) => typeof contents.get(name) !== "string");
  if (contents.size === 1) return [...contents.keys()][0];
  const obvious = contents.has("") ? "" : matrices.length === 1 ? matrices[0] : undefined;
  const chosen = findVariable(opened, wanted) ?? obvious;
  if (chosen === undefined) {
    if (matrices.length === 0) refuse(source, `it holds no numeric matrix; ${has}`);
    refuse(source, `${has}; pick one, as in ${within(source, matrices[0]).name}`);
  }
  if (chosen !== "") note(source, `took its variable ${printable(chosen)}`);
  return chosen;
}

/** One variable as a matrix, widened as the reading options ask. */
export function readVariable({ source, contents }: Opened, name: string): BallMatrix {
  const variable = contents.get(name)!;
  if (typeof variable === "string") {
    refuse(within(source, name), `it is ${variable}, not a numeric matrix`);
  }
  return withRadius(variable(), source.reading);
}

/** The inputs of one command. Each file is read once, however many arguments name it. */
export class Inputs {
  readonly reading: Reading;
  readonly notes: string[] = [];
  readonly paths: string[] = [];
  private readonly parsed = new Map<string, Contents>();

  /** `base` is the folder that relative paths start from. */
  constructor(reading: Partial<Reading>, private readonly base = "") {
    this.reading = resolveParams("the reader", READING, reading);
  }

  /** Opens an argument that holds matrices. */
  async open(argument: string): Promise<Opened> {
    const isFile = exists(this.resolve(argument));
    if (!isFile && INLINE.test(argument)) {
      const source = this.sourceNamed(`the argument ${quote(argument)}`);
      return { source, contents: await parseText(argument.replace(/\r\n?/g, "\n"), source) };
    }
    const [, file = argument, picked] = (isFile ? null : /^(.+):([^:/\\]+)$/.exec(argument)) ?? [];
    const path = this.resolve(file), source = this.sourceNamed(nameOf(path));
    let contents = this.parsed.get(path);
    if (!contents) this.parsed.set(path, contents = await parseBytes(this.read(path), source));
    else if (path === "-" && contents.has("")) refuse(source, "it holds one matrix, used already");
    return { source, contents, picked };
  }

  /** Reads a file as text for a problem's own parser. */
  document(argument: string): { name: string; text: string } {
    const path = this.resolve(argument), name = nameOf(path);
    return { name, text: decodeText(this.read(path), name) };
  }

  private read(path: string): Uint8Array {
    if (path !== "-") this.paths.push(path);
    return readBytes(path, this.sourceNamed(nameOf(path)));
  }

  private resolve(path: string): string {
    const stays = this.base === "" || path === "-" || /^(?:[a-z]:)?[/\\]/i.test(path);
    return stays ? path : `${this.base.replace(/[/\\]$/, "")}/${path}`;
  }

  private sourceNamed(name: string): Source {
    return { name, reading: this.reading, notes: this.notes };
  }
}
