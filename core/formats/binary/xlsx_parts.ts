/** The XML parts of an Excel workbook (ECMA-376) that a sheet's cells refer to. */
import { Parser } from "saxen";
import { refuse, type Source } from "../common/source.ts";
import { decodeText } from "../text/text.ts";
import type { Archive } from "./zip.ts";

/** The cause given for any fault of structure. */
export const DAMAGED = "the workbook is damaged";

/** What to do at each tag and each piece of text. Names come without their prefix. */
export interface Walker {
  open?(name: string, attributes: Record<string, string | undefined>): void;
  close?(name: string): void;
  text?(text: string): void;
}

/** What the cells of all sheets share. */
export interface Workbook {
  /** The part of each worksheet, by the name on its tab. */
  readonly sheets: [string, string][];
  readonly strings: string[];
  /** Whether each cell style shows a number as a date or a time. */
  readonly isDate: boolean[];
}

const withoutPrefix = (name: string): string => name.slice(name.indexOf(":") + 1);

/** Walks one part of the archive. */
export function walk(archive: Archive, part: string, source: Source, walker: Walker): void {
  const bytes = (archive.get(part) ?? refuse(source, DAMAGED)).unpack(source),
    parser = new Parser();
  type Decode = (text: string) => string;
  parser.on("openTag", (name: string, raw: () => Record<string, string>, decode: Decode) => {
    const attributes: Record<string, string> = {}, written = raw();
    for (const key in written) attributes[withoutPrefix(key)] = decode(written[key]);
    walker.open?.(withoutPrefix(name), attributes);
  });
  parser.on("closeTag", (name: string) => walker.close?.(withoutPrefix(name)));
  parser.on("text", (text: string, decode: Decode) => walker.text?.(decode(text)));
  parser.on("cdata", (text: string) => walker.text?.(text));
  for (const fault of ["error", "warn"]) parser.on(fault, () => refuse(source, DAMAGED));
  parser.parse(decodeText(bytes, source.name));
}

function readStrings(archive: Archive, part: string, source: Source): string[] {
  const strings: string[] = [];
  let inside = false;
  walk(archive, part, source, {
    open(name): void {
      if (name === "si") strings.push("");
      inside = name === "t";
    },
    close: () => inside = false,
    text: (text) => inside && (strings[strings.length - 1] += text),
  });
  return strings;
}

/** The ranges of Excel's own number formats that show a date or a time. */
const DATE_FORMATS = [[14, 22], [27, 36], [45, 47], [50, 58]];

/** Whether a format's code has a day, month, year, hour or second outside its literal text. */
function isDateCode(code: string): boolean {
  return /[dmyhs]/i.test(code.replace(/"[^"]*"|\[[^\]]*\]|[\\_*].|standard/gi, ""));
}

function readDateStyles(archive: Archive, part: string, source: Source): boolean[] {
  const custom = new Map<number, boolean>(), isDate: boolean[] = [];
  let list = "";
  walk(archive, part, source, {
    open(name, { numFmtId, formatCode = "" }): void {
      const id = Number(numFmtId ?? 0);
      if (name === "numFmt") custom.set(id, isDateCode(formatCode));
      else if (name.endsWith("Xfs")) list = name;
      else if (name === "xf" && list === "cellXfs") {
        isDate.push(custom.get(id) ?? DATE_FORMATS.some(([from, to]) => id >= from && id <= to));
      }
    },
  });
  return isDate;
}

/** Finds the sheets, the shared strings and the styles. */
export function readWorkbook(archive: Archive, source: Source): Workbook {
  const parts = new Map<string | undefined, { type: string; part: string }>();
  walk(archive, "xl/_rels/workbook.xml.rels", source, {
    open(_, { Id, Type = "", Target = "" }): void {
      const part = Target.startsWith("/") ? Target.slice(1) : `xl/${Target}`;
      parts.set(Id, { type: Type.slice(Type.lastIndexOf("/") + 1), part });
    },
  });
  const sheets: [string, string][] = [];
  walk(archive, "xl/workbook.xml", source, {
    open(tag, { name = "", id }): void {
      if (tag !== "sheet") return;
      const { type, part } = parts.get(id) ?? refuse(source, DAMAGED);
      if (type === "worksheet") sheets.push([name, part]);
    },
  });
  const [strings, styles] = ["sharedStrings", "styles"].map((wanted) => {
    return [...parts.values()].find(({ type }) => type === wanted)?.part;
  });
  return {
    sheets,
    strings: strings ? readStrings(archive, strings, source) : [],
    isDate: styles ? readDateStyles(archive, styles, source) : [],
  };
}
