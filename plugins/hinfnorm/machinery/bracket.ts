/** The search for a gain and a proved level that are as near as the goal asks, or the radii allow. */
import {
  isExact,
  lengthen,
  longPrecision,
  radiusExponent,
  sizeExponent,
} from "../../../core/ball/long/mod.ts";
import { add, BallMatrix, midpoint, scaleByPow2 } from "../../../core/ball/matrix/mod.ts";
import { fromRows } from "../../../core/linalg/dense/mod.ts";
import {
  BITS_PER_DIGIT,
  digitsNeeded,
  digitsOf,
  type Goal,
  stage,
} from "../../../core/plugin/mod.ts";
import type { Realization } from "../../../engines/norms/mod.ts";
import { endsOf, signOf } from "../../../engines/stability/mod.ts";
import { type Gain, gainAt } from "./gain.ts";
import { testLevel, type Trial } from "./level.ts";
import type { Sample } from "./response.ts";

/** The gains have this many digits beyond the goal, so that the level alone sets the width. */
const GUARD_DIGITS = 2;
/** The most higher gains that are followed. Near a peak each doubles the digits. */
const MOST_GAINS = 60;
/** After a failure the excess of the level grows by 2, 4, 8, … bits, up to this many. */
const LONGEST_STRIDE = 128;
/** The excess is bisected to so many bits: finely if it is within `visible` bits of the level. */
const RESOLUTION = { coarse: 2, fine: 0.125, visible: 16 };
/** Where the radii reach across a resonance, these multiples of its frequency are tried. */
const DETUNINGS = [0.99, 1.01, 0.96, 1.04, 0.9, 1.1, 0.5, 2, 0];
/** They do if the squared gain has at most this many digits. */
const SWAMPED_DIGITS = 0.5;

function point(x: number): BallMatrix {
  return BallMatrix.exact(fromRows([[x]]));
}

/** The gain at the peak or, if the radii swamp that, the one with the best lower end. */
function firstGain(system: Realization, { omega }: Sample, goal: Goal): Gain | null {
  const at = (x: number): Gain | null => gainAt(system, Number.isFinite(x) ? point(x) : null, goal);
  const gain = at(omega);
  if (gain && (digitsOf(gain.square) > SWAMPED_DIGITS || Object.values(system).every(isExact))) {
    return gain;
  }
  const others = [gain, ...DETUNINGS.map((factor) => at(factor * omega)), at(Infinity)];
  return others.filter((each) => each !== null)
    .sort((x, y) => endsOf(y.square).lo - endsOf(x.square).lo)[0] ?? null;
}

/** The squared norm of every member lies between the gain and the level. Null if none is proved. */
export function bracketNorm(system: Realization, peak: Sample, goal: Goal): Trial | null {
  const inner = { digits: digitsNeeded(goal) + GUARD_DIGITS, maxBits: goal.maxBits };
  const bits = Math.ceil(digitsNeeded(goal) * BITS_PER_DIGIT) + 1;
  const precision = longPrecision(inner.digits * BITS_PER_DIGIT + RESOLUTION.visible);
  const first = firstGain(system, peak, inner);
  if (!first) return null;
  let gain = first;
  /** log₂ of the least excess that is worth a test. A gain that may be zero gets an absolute one. */
  const least = ({ square }: Gain): number =>
    Math.max(
      signOf(square) > 0 ? sizeExponent(square) - bits : -2 * bits,
      radiusExponent(square) + 1,
    );
  const trialAt = (excess: number): Trial => {
    const whole = Math.floor(excess), part = lengthen(point(2 ** (excess - whole)), precision);
    return { gain, level: midpoint(add(gain.square, scaleByPow2(part, whole))) };
  };
  const test = (excess: number): boolean | Gain => {
    stage("testing an upper bound on the Hamiltonian");
    return testLevel(system, trialAt(excess), inner);
  };

  let excess = least(gain), refused = excess;
  for (let stride = 2, gains = 0, verdict; (verdict = test(excess)) !== true;) {
    if (verdict && gains++ < MOST_GAINS) {
      gain = verdict;
      excess = refused = least(gain);
      stride = 2;
    } else if (stride > LONGEST_STRIDE) return null;
    else [refused, excess, stride] = [excess, excess + stride, 2 * stride];
  }
  const { coarse, fine, visible } = RESOLUTION;
  while (excess - refused > (excess > sizeExponent(gain.square) - visible ? fine : coarse)) {
    const middle = (excess + refused) / 2;
    if (test(middle) === true) excess = middle;
    else refused = middle;
  }
  return trialAt(excess);
}
