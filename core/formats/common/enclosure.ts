/** How files hold an interval matrix: midpoints, radii and the version of that layout. */
import { shorten } from "../../ball/long/carry.ts";
import { BallMatrix } from "../../ball/matrix/ball_matrix.ts";
import { matrixBetween } from "../../ball/matrix/between.ts";
import { submatrix } from "../../ball/matrix/shape.ts";
import { addUp } from "../../ball/scalar/rounding.ts";
import { shapeOf } from "../../linalg/dense/matrix.ts";
import { type Contents, refuse, type Source, within } from "./source.ts";
import { asTyped, typedInterval } from "./as_typed.ts";

/** The version of the layouts in which enclosures are saved. */
export const ENCLOSURE_VERSION = 1;
/** The version of a stack whose lower half repeats the enclosure at full length. */
const LONG_STACK = 2;
/** The variable or field that holds the version, in formats that have names. */
export const VERSION_NAME = "verimat_format";
/**
 * Starts the name of each further output of a saved result. `FILE:NAME` finds it without this, but
 * an operand of the same name does not: the file alone always stands for its first output.
 */
export const EXTRA_PREFIX = "extras.";
/** What marks an enclosure in the other formats. */
export const ENCLOSURE_MARK = `verimat enclosure format ${ENCLOSURE_VERSION}`;

/** Refuses a layout that a later release wrote. */
export function checkVersion(source: Source, version: number): void {
  if (version === ENCLOSURE_VERSION) return;
  const known = `this release reads format ${ENCLOSURE_VERSION}`;
  refuse(source, `it is an enclosure of format ${version}, and ${known}; update verimat`);
}

/** The same input with radii in mind: their decimals always count as typed. */
export function forRadii(source: Source): Source {
  return { ...source, reading: { ...source.reading, "as-double": false } };
}

/** The midpoints widened by the largest member of `radii`, which may be 1×1. */
export function joinInterval(source: Source, mid: BallMatrix, radii: BallMatrix): BallMatrix {
  const { re, im } = radii.mid, shared = re.length === 1, rounding = radii.radii();
  if (!shared && shapeOf(mid) !== shapeOf(radii)) {
    refuse(source, `mid is ${shapeOf(mid)} but rad is ${shapeOf(radii)}`);
  }
  const bad = re.findIndex((r, at) => r < 0 || (im !== null && im[at] !== 0));
  if (bad >= 0) {
    const place = `row ${Math.floor(bad / radii.cols) + 1}, column ${bad % radii.cols + 1}`;
    refuse(source, `the radius in ${place} is ${re[bad] < 0 ? "negative" : "complex"}`);
  }
  const rad = mid.radii().map((r, at) => {
    return addUp(r, shared ? addUp(re[0], rounding[0]) : addUp(re[at], rounding[at]));
  });
  if (!rad.every((r) => r < Infinity)) refuse(source, "a radius is too large for a double");
  return typedInterval(BallMatrix.fromParts(mid.mid, rad), mid, radii);
}

/** All matrices that lie between two, entry by entry. */
export function joinBounds(source: Source, inf: BallMatrix, sup: BallMatrix): BallMatrix {
  const joined = matrixBetween(inf, sup);
  return typeof joined === "string" ? refuse(source, joined) : joined;
}

/** The comment that announces a stacked enclosure with so many rows. */
export function stackComment(rows: number, long = false): string {
  const layout = `${rows} rows of midpoints and then ${rows} rows of radii`;
  if (!long) return `${ENCLOSURE_MARK}: ${layout}`;
  return `verimat enclosure format ${LONG_STACK}: ${layout} and then both again as exact decimals`;
}

/**
 * Reads a format without names by `parse`. If a comment at the top of the text announces an
 * enclosure, the matrix in it is the midpoints stacked on the radii.
 */
export function unstack(
  text: string,
  source: Source,
  parse: (text: string, source: Source) => BallMatrix,
): BallMatrix {
  const mark = /verimat enclosure format (\d+)(?:: (\d+) rows)?/i.exec(text.slice(0, 4096));
  if (!mark) return parse(text, source);
  const long = Number(mark[1]) === LONG_STACK, blocks = long ? 4 : 2;
  if (!long) checkVersion(source, Number(mark[1]));
  const rows = Number(mark[2] ?? 0), limit = source.reading["max-order"];
  const reading = {
    ...(long ? asTyped(source) : forRadii(source)).reading,
    "max-order": rows <= limit ? Math.max(limit, blocks * rows) : limit,
    header: "no",
    labels: "no",
  } as const;
  const stack = parse(text, { ...source, reading }), { cols } = stack;
  if (stack.rows !== blocks * rows) {
    refuse(source, `its comment announces ${blocks * rows} rows, but it has ${stack.rows}`);
  }
  const block = (at: number): BallMatrix =>
    submatrix(stack, { row: at * rows, col: 0, rows, cols });
  if (source.reading["as-double"]) {
    return joinInterval(source, BallMatrix.exact(block(0).mid), shorten(block(1)));
  }
  return joinInterval(source, block(blocks - 2), block(blocks - 1));
}

/**
 * Reads a format with names by `parse`, and joins `mid` with `rad` into a lone interval matrix. In
 * a file that carries the version, it also joins each `X` with `X_rad`.
 */
export function joinVariables(source: Source, parse: (source: Source) => Contents): Contents {
  const contents = parse(source), joined = new Map(contents), version = contents.get(VERSION_NAME);
  if (typeof version === "function") checkVersion(source, version().mid.re[0]);
  joined.delete(VERSION_NAME);
  for (const [name, mid] of contents) {
    const partner = name === "mid" ? "rad" : version ? `${name}_rad` : undefined;
    if (partner === undefined || typeof mid !== "function" || !contents.has(partner)) continue;
    const target = name === "mid" ? "" : name;
    if (target !== "") joined.delete(partner);
    joined.set(target, () => {
      const radii = parse(forRadii(source)).get(partner)!;
      if (typeof radii !== "function") refuse(source, `${partner} is not a matrix`);
      return joinInterval(within(source, target), mid(), radii());
    });
  }
  if (!version || !joined.has("")) return Object.assign(joined, { select: contents.select });
  const isOwn = (name: string): boolean => ["", "mid", "rad"].includes(name);
  return new Map([...joined].map(([name, x]) => [isOwn(name) ? name : EXTRA_PREFIX + name, x]));
}
