/**
 * A proof's outcome, with the input's radii blamed only after a trial on one member has shown them
 * to be the cause. Nothing here enters a bound.
 */
import { inTwoDoubles, isExact } from "../../core/ball/long/mod.ts";
import { add, BallMatrix, midpoint, subtract, toDouble } from "../../core/ball/matrix/mod.ts";
import { once } from "../../core/kernel/mod.ts";
import { type Matrix, maxAbs, tabulate } from "../../core/linalg/dense/mod.ts";
import {
  digitsOf,
  DOUBLE_DIGITS,
  type Enclosure,
  failed,
  type Failure,
  maxRadius,
} from "../../core/plugin/mod.ts";
import { BY_RADII } from "./search.ts";
import { sharpened, type Uncertain } from "./uncertain/sharpen.ts";

/** A result whose relative radius is within this factor of the input's has lost nothing notable. */
const NOTABLE_LOSS = 100;
/** A note is not worth a second solution of an equation of a larger order. */
const LARGEST_TRIAL = 200;
/** One corner of the input shows about 1/n of the true range. The proof may be this much wider. */
const FAIR_EXCESS = 10;

/** An equation, as far as an explanation needs it. */
export interface Inquiry {
  readonly coefficients: readonly BallMatrix[];
  /** Tries the proof for these coefficients or members of them, perhaps with a guess at X. */
  prove(coefficients: readonly BallMatrix[], near?: Matrix): Enclosure | null;
  /** What was to be proved, such as "a principal square root". */
  readonly goal: string;
  /** Why there is no proof for the midpoint. */
  cause(): string;
  readonly uncertain: Uncertain;
}

/** x to twice a double's digits, unless it has radii and a double's digits are all that is asked. */
function sharpest(x: BallMatrix, digits: number): BallMatrix {
  return isExact(x) || digits > DOUBLE_DIGITS ? inTwoDoubles(x) : x;
}

/** A corner of the k-th coefficient, whose signs are irregular but keep a matrix symmetric. */
function corner(x: BallMatrix, k: number): BallMatrix {
  const rad = x.radii();
  const sign = (i: number, j: number): number =>
    Math.sign(Math.sin(((i + 1) * (j + 1) + 1 / (k + 2)) ** 2 + i + j));
  const offset = tabulate(x.rows, x.cols, (i, j) => sign(i, j) * rad[i * x.cols + j]);
  return midpoint(add(x, BallMatrix.exact(offset)));
}

/** The note on what limits the digits of a proof for input with radii. */
function limitOf({ value }: Enclosure, { coefficients, prove }: Inquiry): string {
  if (digitsOf(value) > DOUBLE_DIGITS) return BY_RADII;
  const radius = maxRadius(toDouble(value)), order = Math.max(value.rows, value.cols);
  const given = Math.max(...coefficients.map((x) => maxRadius(x) / maxAbs(x.mid) || 0));
  if (radius <= NOTABLE_LOSS * given * maxAbs(value.mid)) return BY_RADII;
  const trial = order <= LARGEST_TRIAL && prove(coefficients.map(corner), value.mid);
  if (!trial) {
    return "The digits are limited by the radii of the input as the proof magnifies them, which " +
      "may be by far more than their true effect (--as-typed and --as-double have none).";
  }
  const moved = maxAbs(subtract(trial.value, value).mid);
  if (radius <= FAIR_EXCESS * order * moved) return BY_RADII;
  return `The digits were lost by the method: its radius is ${radius.toExponential(0)}, but a ` +
    `corner of the input moves the solution by only ${moved.toExponential(0)}. Input without ` +
    "radii (--as-typed) avoids that loss.";
}

/** The proof, or the reason why there is none. */
export function verdictOn(inquiry: Inquiry): Enclosure | Failure {
  const { coefficients, prove, goal, uncertain } = inquiry;
  const atMidpoints = once(() => prove(coefficients.map(midpoint)));
  const proof = sharpened(prove(coefficients.map((x) => sharpest(x, uncertain.digits))), {
    ...uncertain,
    coefficients,
    atMidpoints,
  });
  if (proof) {
    const notes = proof.notes?.map((note) => note === BY_RADII ? limitOf(proof, inquiry) : note);
    return { ...proof, notes };
  }
  const cause = !coefficients.every(isExact) && atMidpoints()
    ? "the midpoint of the input is proved to have one, but its radii may be too large, for " +
      "some member or only for the method; try smaller ones, or --as-double if the decimals " +
      "stand for doubles"
    : inquiry.cause();
  return failed(`could not prove ${goal}: ${cause}`);
}
