/** The verdict on a loop: from its spectrum, and where the radii blur that, from inequalities. */
import { isExact } from "../../core/ball/long/mod.ts";
import { type BallMatrix, intersect } from "../../core/ball/matrix/mod.ts";
import { type Interval, isBounded } from "../../core/ball/scalar/mod.ts";
import { once } from "../../core/kernel/mod.ts";
import {
  explain,
  failed,
  type Failure,
  type Goal,
  INPUT_RADII,
  lacking,
  type Proof,
  stage,
  verified,
} from "../../core/plugin/mod.ts";
import { SINGULAR_DESCRIPTOR } from "../control/mod.ts";
import { bisect, sideAt } from "./bisection.ts";
import { endsOf, fromEnds } from "./ends.ts";
import type { Side } from "./inertia.ts";
import { balanced, estimateValue, inModes, type Loop, matrixOf } from "./loop.ts";
import { fromSpectrum, sideOfValue } from "./spectral.ts";
import { sideByPieces } from "./subdivision.ts";

/** An enclosure wider than this share of its distance from the edge is worth a bisection. */
const BLURRED = 1 / 8;
/** An enclosure that touches the edge is pushed off it by this share of the midpoint's distance. */
const CLEARANCE = 1 / 8;

/** The value and where it lies, in words. The digits shown are rounded, and no bounds. */
export function describeValue(value: BallMatrix, discrete: boolean): string {
  const edge = Number(discrete), { lo, hi } = endsOf(value);
  const [from, to] = [lo, hi].map((x) => {
    const offset = Number((x - edge).toPrecision(3));
    if (!discrete || Math.abs(offset) > 1e-3) return String(Number(x.toPrecision(6)));
    return offset === 0 ? "1" : `1 ${offset < 0 ? "−" : "+"} ${Math.abs(offset)}`;
  });
  const place = from === to ? `about ${from}` : `between ${from} and ${to}`;
  return `the spectral ${discrete ? "radius" : "abscissa"} is ${place}`;
}

function undecided(value: BallMatrix, discrete: boolean, why: "exact" | "both" | null): Failure {
  const edge = discrete ? "the unit circle" : "the imaginary axis";
  const cause = why === "exact"
    ? `an eigenvalue lies on ${edge}, or nearer to it than the budget resolves, which --max-bits raises`
    : why === "both"
    ? "the input seems to have both stable and unstable members"
    : `within ${INPUT_RADII}, an eigenvalue may reach ${edge}`;
  return failed(
    `neither stability nor instability is proved: ${describeValue(value, discrete)}; ${cause}`,
  );
}

/** The ends, given that the value of every member is on this side of t. */
function cut({ lo, hi }: Interval, side: Side, t: number): Interval {
  return side === "stable" ? { lo, hi: Math.min(hi, t) } : { lo: Math.max(lo, t), hi };
}

/** A narrower value for an input with radii, and its side, which may be proved though the value touches the edge. */
function sharpened(
  loop: Loop,
  m: BallMatrix,
  { value, goal }: { readonly value: BallMatrix; readonly goal: Goal },
): { value: BallMatrix; side: Side | "both" | null } {
  const { discrete, feedback, e } = loop, edge = Number(discrete);
  const modal = once(() => inModes(loop, m));
  const other = (feedback || e) && modal() && fromSpectrum(modal()!, discrete, goal).value;
  if (other) value = intersect(value, other);
  let ends = endsOf(value);
  const known = sideOfValue(value, discrete);
  const isClear = ends.hi - ends.lo <= BLURRED * Math.abs(ends.hi - edge);
  if (isClear || !isBounded(ends)) return { value, side: known };

  stage("testing Lyapunov's inequality");
  const views = [balanced(m), modal()].filter((view) => view !== null);
  const side = known ?? sideAt(views, discrete, edge) ?? sideByPieces(loop, edge);
  const isDecided = side === "stable" || side === "unstable";
  ends = bisect(views, discrete, isDecided ? cut(ends, side, edge) : ends);
  if (isDecided && (ends.lo === edge || ends.hi === edge)) {
    const t = edge + CLEARANCE * (estimateValue(loop) - edge);
    if (sideByPieces(loop, t) === side) ends = cut(ends, side, t);
  }
  value = intersect(value, fromEnds(ends));
  return { value, side: isDecided ? side : sideOfValue(value, discrete) ?? side };
}

/** Encloses the spectral abscissa or radius of every member, with the claim `stable` or `unstable`. */
export function encloseStability(loop: Loop, goal: Goal): Proof {
  const { discrete } = loop, m = matrixOf(loop);
  if (!m) return failed(loop.e ? SINGULAR_DESCRIPTOR : "A − BK overflows binary64");
  const found = fromSpectrum(m, discrete, goal);
  if (!found.value || lacking(found, goal) === 0) return found;
  if (isExact(m)) {
    return found.status === "failed" ? undecided(found.value, discrete, "exact") : found;
  }
  const { value, side } = sharpened(loop, m, { value: found.value, goal });
  if (!side || side === "both") return undecided(value, discrete, side);
  const proof = verified(value, ["exists", side]);
  return explain({ proof, limit: lacking(proof, goal) > 0 ? "input" : null, ceiling: 0 }, goal);
}
