/**
 * An entry as people type it: a number, a constant formula such as `pi/20`, or an interval such as
 * `1±0.1` (docs/proofs/decimals.md, "Typed sets").
 */
import type { BallMatrix } from "../../ball/matrix/ball_matrix.ts";
import type { Precision } from "../../ball/product/product.ts";
import { ballBetween } from "../../ball/scalar/between.ts";
import { addUp, divUp, hypotUp, mulUp } from "../../ball/scalar/rounding.ts";
import type { Ball } from "../../ball/scalar/scalar.ts";
import { entryAt } from "./builder.ts";
import { type Entry, parseEntry } from "./entry.ts";
import { nameOfPlace, note, type Place, quote, refuse, type Source } from "./source.ts";

/** Where an entry stands. `isCode`: in a literal, where `1-2` is a difference, and not a range. */
export interface Site {
  readonly source: Source;
  readonly isCode?: boolean;
  place(): Place;
}

/** What `core/formula/constant.ts` provides. */
interface Formulas {
  encloseConstant(snippet: { text: string; place(): string }): Ball;
  lengthenConstant(value: Ball, precision: Precision): BallMatrix;
}

/** Thrown by the first formula, for `withFormulas` to load the parser and read again. */
export class FormulasNeeded extends Error {}

let formulas: Formulas | undefined;

/** Supplies the parser of formulas. */
export function useFormulas(parser: Formulas): void {
  formulas = parser;
}

const NAMES =
  /(?:\b(?:np|numpy|math)\.)?(?:\bpi\b|π|\b(?:sqrt|exp|log|abs|min|max|(?:a|arc)?(?:sin|cos|tan)[h2]?)(?=\())/g;
/** MATLAB reads 2^3^2 from the left, and Python from the right. */
const TOWER = /\^[-+ ]*(?:[\w.]+(?:(?<=\de)[-+]\d+)?|\w*\([^()]*\)) *\^/;
const PLUS_MINUS = /^([^±]+?)\s*(?:±|\+\/?-)\s*([^±]+?)(%?)$/;
const ENDS = /^(.*?[^.\s])\s*\.\.\s*([^.\s].*)$/;
const INTLAB = /^(infsup|midrad)\(([^,]+),([^,]+)\)$/;
/** Entries longer than this are no formulas or intervals, which keeps the patterns' time short. */
const MAX_LENGTH = 5000;

/** Whether a cell of a table is a formula. A date such as 2024-01-05 and a word are none. */
export function isFormula(text: string): boolean {
  if (!/pi|π|[(^]/.test(text) || text.length > MAX_LENGTH) return false;
  const bare = text.replace(NAMES, "#");
  return /[#^]/.test(bare) && !text.includes("#") &&
    /^[-+\u2212 (]*[#\d.](?:[-+\u2212*/^(), #\d.]|(?<=\d)e)*$/.test(bare);
}

/** Whether the text has one of these operators outside brackets, other than as a sign. */
export function hasOuterOperator(text: string, operators: RegExp): boolean {
  let depth = 0, outer = "";
  for (const character of text) {
    depth += character === "(" ? 1 : character === ")" ? -1 : 0;
    if (depth === 0 && character !== " ") outer += character;
  }
  return operators.test(outer.replace(/(?<=^|[*/^]|[\d.][eE])[-+]/g, "").replaceAll("**", "^"));
}

function readFormula(text: string, { source, place, isCode }: Site): Entry | undefined {
  if (!isFormula(text) && !(isCode && /\bpi\b|np\.|math\.|[*/^(]|[\d.] *[-+]/.test(text))) return;
  if (TOWER.test(text)) refuse(source, `${quote(text)} needs brackets around one power`, place());
  if (!formulas) throw new FormulasNeeded();
  const value = formulas.encloseConstant({ text, place: () => nameOfPlace(source, place()) });
  const { mid, low, rad } = value, formula = formulas.lengthenConstant.bind(null, value);
  return { mid, rad: addUp(Math.abs(low), rad), isSet: true, formula };
}

/** A part of an interval, which must be real unless it is the midpoint. */
function readPart(text: string, site: Site, role?: string): Entry {
  const parsed = parseEntry(text.trim());
  const part = typeof parsed === "string"
    ? entryAt(site.source, text, site.place, () => readFormula(text, site))
    : parsed;
  if (role && part.im !== undefined) refuse(site.source, `${role} cannot be complex`, site.place());
  return part;
}

function readEnds(lower: string, upper: string, site: Site): Entry {
  const [lo, hi] = [lower, upper].map((end) => readPart(end, site, "the end of an interval"));
  if (lo.mid <= hi.mid) return { ...ballBetween(lo, hi), isSet: true };
  refuse(
    site.source,
    `the interval from ${quote(lower)} to ${quote(upper)} is empty`,
    site.place(),
  );
}

function readDisc([center, radius, percent]: string[], site: Site): Entry {
  const { mid, im, rad } = readPart(center, site), given = readPart(radius, site, "a radius");
  if (given.mid < 0 || hasOuterOperator(radius, /[-+]/)) {
    refuse(site.source, `the radius ${quote(radius)} is negative, or needs brackets`, site.place());
  }
  const amount = addUp(given.mid, given.rad), magnitude = addUp(hypotUp(mid, im ?? 0), rad);
  const width = percent ? mulUp(divUp(amount, 100), magnitude) : amount;
  return { mid, im, rad: addUp(rad, width), isSet: true };
}

function readInterval(whole: string, site: Site): Entry | undefined {
  const [, call, first, second] = INTLAB.exec(whole) ?? [];
  if (call) {
    return call === "infsup" ? readEnds(first, second, site) : readDisc([first, second], site);
  }
  const text = whole.replace(/^\(([^()]*)\)$/, "$1");
  const disc = PLUS_MINUS.exec(text), ends = ENDS.exec(text);
  if (disc) return readDisc(disc.slice(1), site);
  if (!ends) return;
  // In a table it may be a slip for a decimal.
  if (!site.isCode) note(site.source, "read the entries with two dots as intervals");
  return readEnds(ends[1], ends[2], site);
}

/** The entry that the text spells. */
export function typedEntryAt(text: string, site: Site): Entry {
  return entryAt(site.source, text, site.place, () => {
    if (text.length > MAX_LENGTH) return;
    const entry = readInterval(text, site) ?? readFormula(text, site);
    if (!entry || entry.rad < Infinity) return entry;
    refuse(site.source, `${quote(text)} is too large for a double`, site.place());
  });
}
