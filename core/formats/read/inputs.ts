/** Opens what an argument names: a path, `FILE:NAME`, a literal, or `-` for standard input. */
import { resolveParams } from "../../plugin/define/params.ts";
import { READING, type Reading, sparseReading } from "../common/options.ts";
import { type Contents, quote, refuse, type Source } from "../common/source.ts";
import { decodeText } from "../text/text.ts";
import { exists, nameOf, readBytes } from "./files.ts";
import { parseArgument, parseBytes } from "./parse.ts";
import { focus, type Opened } from "./variables.ts";

/** Whether an argument that names no file is a matrix itself, and not a mistyped path. */
function isInline(argument: string): boolean {
  if (/^\s*[[{]|\n/.test(argument)) return true;
  if (/(?<!\bnp|\bnumpy|\bmath|\.)\.(?![ed]\d)[a-z]\w+(?::|$)/i.test(argument)) return false;
  return /[[(*^±π]|^\s*[-+]?(?:[\d.]|(?:\w+\.)?pi\b)(?:[-+\d.eE/ %]|pi)*[ij]?\s*$/.test(argument);
}

/** The inputs of one command. Each file is read once, however many arguments name it. */
export class Inputs {
  readonly reading: Reading;
  readonly notes: string[] = [];
  readonly paths: string[] = [];
  private readonly parsed = new Map<string, Contents>();

  /** `base` is the folder that relative paths start from. With `sparse`, sparse matrices stay so. */
  constructor(reading: Partial<Reading>, private readonly base = "", sparse = false) {
    const values = resolveParams("the reader", READING, reading);
    this.reading = sparse ? sparseReading(values) : values;
  }

  /** Opens an argument that holds matrices. */
  async open(argument: string): Promise<Opened> {
    const isFile = exists(this.resolve(argument));
    if (!isFile && isInline(argument)) {
      const source = this.sourceNamed(`the argument ${quote(argument)}`);
      return { source, contents: await parseArgument(argument.replace(/\r\n?/g, "\n"), source) };
    }
    const [file, picked] = isFile ? [argument] : this.split(argument);
    const path = this.resolve(file), source = this.sourceNamed(nameOf(path));
    let contents = this.parsed.get(path);
    if (!contents) this.parsed.set(path, contents = await parseBytes(this.read(path), source));
    else if (path === "-" && contents.has("")) refuse(source, "it holds one matrix, used already");
    return focus({ source, contents }, picked);
  }

  /** Reads a file as text for a problem's own parser. */
  document(argument: string): { name: string; text: string } {
    const path = this.resolve(argument), name = nameOf(path);
    return { name, text: decodeText(this.read(path), name) };
  }

  /** The FILE and NAME of an argument. Both may hold colons, as a range does. */
  private split(argument: string): string[] {
    const cuts = [...argument.matchAll(/(?<=.):(?=[^/\\]+$)/g)].map(({ index }) => index);
    const cut = cuts.findLast((at) => exists(this.resolve(argument.slice(0, at)))) ?? cuts[0];
    return cut === undefined ? [argument] : [argument.slice(0, cut), argument.slice(cut + 1)];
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
