/** Tells what a program printed from what it saved. */
import { note, type Source } from "../common/source.ts";

/** The notice for every printout. */
export const ROUNDED =
  "this is a printout, which may be rounded; the proof is for the numbers as they are shown";

/** The programs whose printouts are read. MATLAB's form is also that of Octave and INTLAB. */
export type PasteKind = "matlab" | "julia" | "r" | "mathematica";

const PROMPT =
  /^(?:>>>? |julia> |octave:\d+> |In ?\[\d+\]:).*|^> [a-z].*(?=\n(?:.*\n)? *\[,?1,?\])/gim;
/** How each kind starts, or a line that only it has. */
const MARKS: readonly [PasteKind, RegExp][] = [
  ["julia", /^\s*\d+(?:×\d+|-element) [^\n]*(?:\{|eltype|Bit[MV])[^\n]*:[ \t]*\n/],
  ["r", /^ *(?:\[,\d+\](?: |$)|\[\d+,\] +[-\d.NI]|\[1\] +[-\d])/m],
  ["mathematica", /^\s*(?:\w+ *= *)?\{\s*[-{\d.A-Z(\\][^":]*$/],
  ["matlab", /^\s*intval \w+ =/],
  [
    "matlab",
    /^\s*(?:\w+ = [^\n;[]+\n\s*)*\w+ =(?: \d+×\d+)?[ \t]*\n\s*(?:Diag|Perm|Compressed|[-(]?(?:\d|NaN|Inf)(?:\(?\d*,\d+\)|[^,;\n])*(?:\n|$))/,
  ],
  ["matlab", /^ *(?:Columns \d+ (?:through|and) \d+:?|1\.0+e[-+]\d+ +\*) *$/m],
  ["matlab", /^\s*-?[\d.]+ [-+] +[\d.]+i +-?\d/],
];

/** The text without a session's prompts and the commands after them, if it starts with one. */
export function withoutPrompts(text: string, source: Source): string {
  const head = text.slice(0, 200).trimStart();
  if (head.search(PROMPT) !== 0 && !head.startsWith("Out[")) return text;
  if (text.search(PROMPT) >= 0) note(source, "skipped the commands after its prompts");
  return text.replace(PROMPT, "").replace(/^Out\[\d+\][:=]/gm, "");
}

/** Which program printed the text that starts so, if any. */
export function pasteKindOf(start: string): PasteKind | undefined {
  const sample = start.slice(0, 4096).trimStart();
  return MARKS.find(([, mark]) => mark.test(sample))?.[0];
}
