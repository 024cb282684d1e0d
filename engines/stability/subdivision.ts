/**
 * A set that no single weight serves, such as a lightly damped oscillator of uncertain frequency,
 * is cut in halves until each piece has its own. Only real entries of A and B are cut.
 */
import { BallMatrix, toDouble } from "../../core/ball/matrix/mod.ts";
import { addUp, subDown } from "../../core/ball/scalar/mod.ts";
import { scoped } from "../../core/kernel/mod.ts";
import { balance, maxAbs, modulusAt } from "../../core/linalg/dense/mod.ts";
import { interrupted } from "../../core/plugin/mod.ts";
import { sideAt } from "./bisection.ts";
import { fromEnds } from "./ends.ts";
import type { Side } from "./inertia.ts";
import { balanced, estimateValue, inModes, type Loop, matrixOf } from "./loop.ts";

/** The most pieces are WORK/n³, for about equal time, and at most MOST_PIECES. */
const WORK = 2 ** 21, MOST_PIECES = 2048;
/** A radius below this share of its matrix is that of a rounding, and not worth a cut. */
const NARROWEST = 2 ** -40;

/** Two sets that cover the real set x, and differ from it in one entry. */
export function halvesAt(x: BallMatrix, at: number): BallMatrix[] {
  const whole = toDouble(x), center = whole.mid.re[at], radius = whole.radii()[at];
  const lo = subDown(center, radius), hi = addUp(center, radius);
  return [{ lo, hi: center }, { lo: center, hi }].map((ends) => {
    const half = toDouble(fromEnds(ends)), re = whole.mid.re.slice(), rad = whole.radii().slice();
    [re[at], rad[at]] = [half.mid.re[0], half.radii()[0]];
    return BallMatrix.fromParts({ ...whole.mid, re }, rad);
  });
}

/** The entry whose radius, times its weight, is the largest. */
function widest(
  x: BallMatrix,
  weight: (i: number, j: number) => number,
): { at: number; effect: number } {
  const least = NARROWEST * maxAbs(x.mid);
  let best = { at: -1, effect: 0 };
  (x.isComplex ? null : x.rad)?.forEach((radius, at) => {
    const effect = radius > least ? radius * weight(Math.floor(at / x.cols), at % x.cols) : 0;
    if (effect > best.effect) best = { at, effect };
  });
  return best;
}

/** The halves across the entry that adds most to the radii of the balanced loop. None if there is none. */
function split(loop: Loop, m: BallMatrix): Loop[] {
  const d = balance(m.mid), { a, feedback } = loop, n = a.rows;
  const ofA = widest(a, (i, j) => 2 ** (d[j] - d[i]));
  const ofB = feedback && widest(
    feedback.b,
    (i, l) =>
      d.reduce((sum, e, j) => sum + modulusAt(feedback.k.mid, l * n + j) * 2 ** (e - d[i]), 0),
  );
  if (ofB && ofB.effect > ofA.effect) {
    return halvesAt(feedback.b, ofB.at).map((b) => ({ ...loop, feedback: { ...feedback, b } }));
  }
  return ofA.effect > 0 ? halvesAt(a, ofA.at).map((a) => ({ ...loop, a })) : [];
}

/** The side of the level t on which the value of every member lies, or why that stays open. */
export function sideByPieces(loop: Loop, t: number): Side | "both" | null {
  const { discrete } = loop, direction = estimateValue(loop) < t ? -1 : 1;
  const side = direction < 0 ? "stable" : "unstable", pending = [loop];
  const margin = (piece: Loop): number => direction * (estimateValue(piece) - t);
  for (let left = Math.min(MOST_PIECES, WORK / loop.a.rows ** 3); pending.length > 0; left--) {
    const piece = pending.pop()!, m = left >= 1 && !interrupted() && matrixOf(piece);
    if (!m) return null;
    const found = scoped(() => {
      const plain = sideAt([balanced(m)], discrete, t), modal = plain ? null : inModes(piece, m);
      return modal ? sideAt([modal], discrete, t) : plain;
    });
    if (found === side) continue;
    // The half that is nearer to the level goes first, which soon finds a member beyond it.
    const halves = split(piece, m).map((half) => ({ half, margin: margin(half) }))
      .sort((x, y) => y.margin - x.margin);
    if (halves.length === 0) return null;
    if (halves[1].margin < 0) return "both";
    pending.push(...halves.map(({ half }) => half));
  }
  return side;
}
