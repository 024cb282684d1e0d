/** Tells a file's format from its content, and loads the parser for that format alone. */
import { startsWith } from "../common/bytes.ts";
import { joinVariables, unstack } from "../common/enclosure.ts";
import { type Contents, lone, refuse, type Source } from "../common/source.ts";
import { load } from "../lazy.ts";
import { parseTable } from "../text/table.ts";
import { decodeText } from "../text/text.ts";

const RESAVE = "save it with save('FILE.mat', '-v7') in MATLAB or Octave";
const REFUSED: Readonly<Record<string, string>> = {
  "\x89HDF": `it is an HDF5 file; ${RESAVE}, or with numpy.savez`,
  "MATLAB 7.3": `it is a version 7.3 MAT-file (HDF5); ${RESAVE}`,
  "Octave-1-": `it is in Octave's binary format; ${RESAVE}`,
  "\xd0\xcf\x11\xe0": "it is a spreadsheet or another office document; save it as CSV",
  "\x1f\x8b": "it is compressed twice; unpack it once",
};

/** The first line that is no comment starts a bracket, perhaps after `A =` or `np.array(`. */
const LITERAL =
  /^(?:[a-z_]\w*\s*=\s*[-+.\d]|(?:[a-z_]\w*\s*=\s*)?(?:[a-z_][\w.]*\(\s*)?\[\s*(?:[-+.\d[\](%#\u2212"]|nan|inf|$))/i;

/** Parses text. The name's extension counts only where the content leaves a choice. */
export async function parseText(whole: string, source: Source): Promise<Contents> {
  const text = /^\s*```/.test(whole) ? whole.replace(/^```\w*[ \t]*$/gm, "") : whole;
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
  if (first.startsWith("{") || hasType(source, "json")) {
    return (await load("./text/json.ts")).parseJson(text, source);
  }
  if (LITERAL.test(first) && (first.includes("[") || hasType(source, "m"))) {
    const { parseLiteral } = await load("./text/literal.ts");
    return joinVariables(source, (source) => parseLiteral(text, source));
  }
  return lone(unstack(text, source, parseTable));
}

function hasType({ name }: Source, extension: string): boolean {
  return name.toLowerCase().replace(/\.gz$/, "").endsWith(`.${extension}`);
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
    const { parseNpz } = await load("./binary/npz.ts");
    return joinVariables(source, (source) => parseNpz(bytes, source));
  }
  const version = String.fromCharCode(...bytes.subarray(124, 128));
  if (
    startsWith(bytes, hasType(source, "mat") ? "MATLAB" : "MATLAB 5.0 MAT") ||
    version === "\0\x01IM" || version === "\x01\0MI"
  ) {
    const { parseMat } = await load("./binary/mat.ts");
    return joinVariables(source, (source) => parseMat(bytes, source));
  }
  if (hasType(source, "mat") && bytes.subarray(0, 4).includes(0)) {
    refuse(source, `it is no level 5 MAT-file (level 4 is not read); ${RESAVE}`);
  }
  return parseText(decodeText(bytes, source.name), source);
}
