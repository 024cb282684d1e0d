/**
 * Toward m roots that lie close together, each Newton step covers 1/m of the way (Schröder). A leap
 * skips many such steps, and counts only if the step from there is as short as that law says.
 * Nothing here enters a bound.
 */
import { largestLogs } from "../../../core/ball/long/mod.ts";
import {
  add,
  type BallMatrix,
  combine,
  midpoint,
  scaleByPow2,
  subtract,
} from "../../../core/ball/matrix/mod.ts";

/** The highest multiplicity that is recognized, and how near an integer its estimate must be. */
const MOST_MULTIPLICITY = 12, TOLERANCE = 0.05;
/** The bits of the first leap, and of the shortest that pays. They double or halve by success. */
const FIRST_BITS = 16, LEAST_BITS = 4;
/** The step after a leap may be this many bits off the expected length. */
const SLACK_BITS = 0.5;
/** Roots that still look like one after this many bits, some 50 digits, are taken to be one. */
const MOST_SHARED_BITS = 176;

/** A point, and the Newton step to be subtracted from it. */
export interface Iterate {
  readonly x: BallMatrix;
  readonly step: BallMatrix;
}

function logOf(step: BallMatrix): number {
  return largestLogs(step).mid[0];
}

/** Watches the steps of one iteration. */
export class Leaper {
  #first: number | undefined;
  #previous = NaN;
  #bits = FIRST_BITS;

  /** The iterate itself, or a later one if the steps creep. Null at a multiple root. */
  follow(at: Iterate, stepAt: (x: BallMatrix) => BallMatrix | null): Iterate | null {
    const log = logOf(at.step), estimate = 1 / (1 - 2 ** (log - this.#previous));
    const m = Math.round(estimate);
    this.#previous = log;
    if (!(m >= 2 && m <= MOST_MULTIPLICITY && Math.abs(estimate - m) < TOLERANCE)) return at;
    const left = MOST_SHARED_BITS - ((this.#first ??= log) - log);
    if (left < 0) return null;
    if (this.#bits < LEAST_BITS) return at;
    const bits = Math.min(this.#bits, Math.ceil(left) + 1), way = combine([[m, at.step]]);
    const x = midpoint(add(subtract(at.x, way), scaleByPow2(way, -bits))), step = stepAt(x);
    const holds = step && Math.abs(logOf(step) - (log - bits)) < SLACK_BITS;
    this.#bits = holds ? 2 * this.#bits : Math.floor(bits / 2);
    if (!holds) return at;
    this.#previous = logOf(step);
    return { x, step };
  }
}
