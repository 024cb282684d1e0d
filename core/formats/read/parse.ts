/** Tells a file's format from its content, and loads the parser for that format alone. */
import { startsWith, viewOf } from "../common/bytes.ts";
import { joinVariables, unstack } from "../common/enclosure.ts";
import { parseEntry } from "../common/entry.ts";
import { type Contents, lone, refuse, type Source } from "../common/source.ts";
import { load } from "../lazy.ts";
import { pasteKindOf, withoutPrompts } from "../text/paste_kind.ts";
import { parseTable } from "../text/table.ts";
import { decodeText } from "../text/text.ts";
import { withFormulas } from "./formulas.ts";

const RESAVE = "save it with save('FILE.mat', '-v7') in MATLAB or Octave";
const REFUSED: Readonly<Record<string, string>> = {
  "\x89HDF":
    `it is plain HDF5, which does not tell rows from columns; ${RESAVE}, or with numpy.savez`,
  "Octave-1-": `it is in Octave's binary format; ${RESAVE}`,
  "\xd0\xcf\x11\xe0": "it is an old or encrypted office document; save it as .xlsx or CSV",
  "\x1f\x8b": "it is compressed twice; unpack it once",
};

/** How a literal starts, perhaps after `A =`, a sign and a factor: with a bracket or a call. */
const LITERAL =
  /^(?:[a-z_]\w*\s*=\s*)?[-+\u2212]? ?(?:[^\n,;"[]{1,200}\* ?)?(?:(?:[a-z_][\w.]*\(\s*)?\[\s*(?:[-+.\d[\](%#\u2212"π]|nan|inf|pi\b|np\.|math\.|(?:sqrt|exp|log|abs|min|max|a?sin|a?cos|a?tan|infsup|midrad)[h2]?\(|$)|(?:np\.|numpy\.)?(?:eye|identity|zeros|ones|diag)\()/i;
/** An assignment of a number, which in a table would be a title. */
const SCALAR = /^[a-z_]\w*\s*=\s*(?:[-+.\d(]|pi\b|np\.|\w+\()/i;

async function parseLiteralText(text: string, source: Source): Promise<Contents> {
  const { parseLiteral } = await load("./text/literal.ts");
  return joinVariables(source, (source) => parseLiteral(text, source));
}

/** Parses an argument that is no file. One line is a literal, unless it is JSON or a number. */
export function parseArgument(text: string, source: Source): Promise<Contents> {
  const isLiteral = !/[\n{]|^\s*\[1\] /.test(text) && typeof parseEntry(text.trim()) === "string";
  return isLiteral ? parseLiteralText(text, source) : parseText(text, source);
}

/** Parses text. The name's extension counts only where the content leaves a choice. */
export async function parseText(whole: string, source: Source): Promise<Contents> {
  const unfenced = /^\s*```/.test(whole) ? whole.replace(/^```\w*[ \t]*$/gm, "") : whole;
  const text = withoutPrompts(unfenced, source);
  const head = text.slice(0, 1 << 16);
  if (/^[ \t]*%%?[ \t]*MatrixMarket\s+(?:matrix|vector)/im.test(head) || hasType(source, "mtx")) {
    const { parseMatrixMarket } = await load("./text/matrix_market.ts");
    return lone(unstack(text, source, parseMatrixMarket));
  }
  if (/^[#%] name: .*\n[#%] type: /m.test(head)) {
    const { parseOctave } = await load("./text/octave.ts");
    return joinVariables(source, (source) => parseOctave(text, source));
  }
  const start = head.search(/^[ \t]*(?![#%]|\/\/|import |from \w+ import )\S/m);
  const first = head.slice(Math.max(start, 0)).trimStart();
  const kind = hasType(source, "json") ? undefined : pasteKindOf(head);
  if (kind) {
    const { parsePaste } = await load("./text/paste.ts");
    return joinVariables(source, (source) => parsePaste(kind, text, source));
  }
  if (first.startsWith("{") || hasType(source, "json")) {
    const { parseJson } = await load("./text/json.ts");
    return withFormulas(() => parseJson(text, source));
  }
  const isScript = hasType(source, "m") || /\[|= *\S*(?:eye|zeros|ones)\(/.test(first);
  if (LITERAL.test(first) || (SCALAR.test(first) && isScript)) {
    return parseLiteralText(text, source);
  }
  return lone(await withFormulas(() => unstack(text, source, parseTable)));
}

function hasType({ name }: Source, extension: string): boolean {
  return name.toLowerCase().replace(/\.gz$/, "").endsWith(`.${extension}`);
}

/** A level 4 MAT-file has no mark. Its first and fourth integers are small, unlike those of text. */
function isLevel4(bytes: Uint8Array): boolean {
  if (bytes.length < 20) return false;
  const view = viewOf(bytes);
  return [true, false].some((little) => {
    return view.getUint32(0, little) < (little ? 100 : 1100) && view.getUint32(12, little) <= 1;
  });
}

/** The parser if this is a MAT-file. The version word decides: the heading is free text. */
async function matParser(
  bytes: Uint8Array,
  source: Source,
): Promise<((bytes: Uint8Array, source: Source) => Contents) | undefined> {
  const version = String.fromCharCode(...bytes.subarray(124, 128));
  if (isLevel4(bytes)) return (await load("./binary/mat4.ts")).parseMat4;
  if (version === "\0\x02IM" || version === "\x02\0MI") {
    return (await load("./binary/mat73.ts")).parseMat73;
  }
  const headed = startsWith(bytes, hasType(source, "mat") ? "MATLAB" : "MATLAB 5.0 MAT");
  if (headed || version === "\0\x01IM" || version === "\x01\0MI") {
    return (await load("./binary/mat.ts")).parseMat;
  }
}

/** Parses a file of any format, gzipped or not. */
export async function parseBytes(file: Uint8Array, source: Source): Promise<Contents> {
  const bytes = startsWith(file, "\x1f\x8b")
    ? (await load("./binary/compression.ts")).gunzip(file, source)
    : file;
  for (const [magic, cause] of Object.entries(REFUSED)) {
    if (startsWith(bytes, magic)) refuse(source, cause);
  }
  if (startsWith(bytes, "\x93NUMPY")) {
    return lone((await load("./binary/npy.ts")).parseNpy(bytes, source));
  }
  if (startsWith(bytes, "PK\x03\x04") || startsWith(bytes, "PK\x05\x06")) {
    const archive = (await load("./binary/zip.ts")).openZip(bytes, source);
    const parse = archive.has("xl/workbook.xml")
      ? (await load("./binary/xlsx.ts")).parseXlsx
      : (await load("./binary/npz.ts")).parseNpz;
    return joinVariables(source, (source) => parse(archive, source));
  }
  const parse = await matParser(bytes, source);
  if (parse) return joinVariables(source, (source) => parse(bytes, source));
  return parseText(decodeText(bytes, source.name), source);
}
