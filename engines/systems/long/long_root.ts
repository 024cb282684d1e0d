/**
 * The interval Newton test at any precision (docs/proofs/nonlinear.md, "Any precision"). If x̃ ∈ X
 * and x̃ − J(X)⁻¹f(x̃) ⊆ N ⊆ X, then N holds a root.
 */
import {
  bitsOf,
  lengthen,
  longPrecision,
  radiusExponent,
  sizeExponent,
  widenBy,
} from "../../../core/ball/long/mod.ts";
import {
  BallMatrix,
  filled,
  isInside,
  midpoint,
  scaleByPow2,
  subtract,
  transpose,
} from "../../../core/ball/matrix/mod.ts";
import type { Precision } from "../../../core/ball/product/mod.ts";
import type { System } from "../system.ts";
import { Leaper } from "./leap.ts";
import { type LongSystem, longSystem } from "./long_system.ts";

/** Enough for 1000 digits with a Jacobian in doubles. */
const MOST_STEPS = 128;
/** A step that does not shrink in this many tries shows a near miss, or a start too far off. */
const MOST_STALLS = 3;
/** A step of 2⁻ᵏ leaves 2k bits right, and the next 4k. That one gets this many more, for the root's condition. */
const SPARE_BITS = 128;
/** A step within this many bits of the last place ends the iteration. */
const LAST_BITS = 8;
/** A box that can pass does so at once, or after the components that began at 0 have grown. */
const INFLATIONS = 4;
/** No side of a box is narrower than the widest by more than this many bits. */
const FLOOR_BITS = 512;

/** Whether the residual at a point is no more than the rounding errors in it. */
function isNoise(f: BallMatrix): boolean {
  return sizeExponent(f) <= radiusExponent(f) + 3;
}

/** Newton's method, each step at the precision that it can use. Null if it does not converge. */
function converge(
  system: System,
  start: BallMatrix,
  precision: Precision,
): BallMatrix | string | null {
  const most = bitsOf(precision);
  let x = start, bits = Math.min(most, 2 * SPARE_BITS), least = Infinity, stalls = 0;
  let long!: LongSystem, slices = 0;
  const leaper = new Leaper();
  for (let count = 0; count < MOST_STEPS && stalls < MOST_STALLS; count++) {
    const working = longPrecision(bits);
    if (working.slices !== slices) [long, slices] = [longSystem(system, working), working.slices];
    x = midpoint(lengthen(x, working));
    const f = long.residual(x), step = typeof f === "string" ? f : long.step(x, f);
    if (typeof step === "string" || isNoise(f as BallMatrix)) {
      if (bits === most) return typeof step === "string" ? step : midpoint(subtract(x, step));
      bits = Math.min(most, 2 * bits);
      continue;
    }
    let isBlurred = false;
    const next = leaper.follow({ x, step }, (y): BallMatrix | null => {
      const g = long.residual(y);
      if (typeof g === "string" || (isBlurred = isNoise(g))) return null;
      const found = long.step(y, g);
      return typeof found === "string" ? null : found;
    });
    if (!next) return null;
    if (isBlurred && bits === most) return "rounding errors hide whether the root is simple";
    x = subtract(next.x, next.step);
    const size = sizeExponent(next.step), right = sizeExponent(x) - size;
    if (bits === most && !(right < most - LAST_BITS)) return midpoint(x);
    stalls = size < least ? 0 : stalls + 1;
    least = Math.min(least, size);
    bits = Math.min(
      most,
      Math.max(bits, 4 * right + SPARE_BITS || bits, stalls > 0 ? 2 * bits : 0),
    );
  }
  return null;
}

/** N, for a box X around x that passes the test, or why there is none. */
export function newtonImage(long: LongSystem, x: BallMatrix): BallMatrix | string {
  const f = long.residual(x);
  if (typeof f === "string") return f;
  for (let count = 0, box = x; count <= INFLATIONS; count++) {
    const step = long.image(box, f);
    if (typeof step === "string") return step;
    if (sizeExponent(f) === -Infinity) return x;
    const image = subtract(x, step);
    if (count > 0 && isInside(image, box)) return image;
    const reach = scaleByPow2(subtract(image, x), 1);
    const ones = lengthen(BallMatrix.exact(filled(x, 1)), longPrecision(0));
    box = widenBy(widenBy(box, reach), scaleByPow2(ones, sizeExponent(reach) - FLOOR_BITS));
  }
  return "no box passes the interval Newton test";
}

/**
 * A row that holds a root near the row `start`, or why there is none at this precision. Null if
 * Newton's method wanders, or creeps as at a multiple root, so that no precision will help.
 */
export function longRoot(
  system: System,
  start: BallMatrix,
  precision: Precision,
): BallMatrix | string | null {
  const x = converge(system, midpoint(transpose(start)), precision);
  if (!x || typeof x === "string") return x;
  const box = newtonImage(longSystem(system, precision), midpoint(lengthen(x, precision)));
  return typeof box === "string" ? box : transpose(box);
}
