/**
 * The default exponential: balancing, then scaling and squaring of a Taylor series whose degree,
 * scaling and precision follow the input. While digits are missing it tries again, more precisely
 * or in another way, and keeps the intersection. See docs/proofs/expm-auto.md.
 */
import { longPrecision, shorten } from "../../core/ball/long/mod.ts";
import {
  type BallMatrix,
  intersect,
  midpoint,
  scaleByDiagonals,
  symmetrize,
  widen,
} from "../../core/ball/matrix/mod.ts";
import { balance } from "../../core/linalg/dense/mod.ts";
import {
  defineMethod,
  type Enclosure,
  failed,
  type Failure,
  maxRadius,
  normwiseDigits,
  verified,
} from "../../core/plugin/mod.ts";
import {
  type Aim,
  attempt,
  isSelfAdjointSet,
  longExponential,
  type Pass,
  survey,
  zeroKeeper,
} from "../../engines/exponential/mod.ts";
import { namedEnclosures, perturbationBound } from "./machinery/wide.ts";
import problem from "./problem.ts";

/** Rounding the midpoint to a double can cost up to 1.1e-16 of it. */
const DOUBLE_DIGITS = 15.9;
/** Radii below this are within a few digits of underflow. */
const UNDERFLOW = 1e-305;

/** The best enclosure so far of the exponentials of one input. */
class Search {
  value: BallMatrix | null = null;
  tooLarge = false;
  limit: Pass["limit"] = null;
  passes = 0;
  /** The normwise digits so far, and those still missing, with room for the midpoint's rounding. */
  reached = 0;
  shortfall = 16;

  constructor(readonly a: BallMatrix, readonly digits: number) {}

  offer(x: BallMatrix | null): void {
    this.passes++;
    if (!x?.isFinite()) return;
    this.value = this.value ? intersect(this.value, x) : x;
    this.reached = normwiseDigits(this.value);
    const room = 10 ** -Math.min(this.digits, DOUBLE_DIGITS) - 1.12e-16;
    const missing = Math.max(0, -Math.log10(room) - this.reached);
    this.shortfall = missing > 0 && maxRadius(this.value) < UNDERFLOW ? 0 : missing;
  }

  /** One pass on D⁻¹AD, with D = diag(2^exponents). */
  pass(exponents: Int32Array | null, aim: Aim): void {
    const opposite = exponents?.map((e) => -e);
    const result = attempt(
      exponents ? scaleByDiagonals(this.a, opposite!, exponents) : this.a,
      aim,
    );
    const x = result.value && exponents
      ? scaleByDiagonals(result.value, exponents, opposite!)
      : result.value;
    this.tooLarge = result.tooLarge || Boolean(x && !x.isFinite());
    this.limit = result.limit;
    this.offer(x);
  }

  /** Passes at rising precision, for as long as that can help. */
  refine(exponents: Int32Array | null): void {
    let error = 10 ** -(Math.min(this.digits, 17) + 1);
    for (let round = 0; round < 4 && this.shortfall > 0; round++) {
      this.pass(exponents, { error, careful: round > 0 });
      if (this.tooLarge || this.limit === "input" || (this.limit && round > 0)) return;
      error *= 10 ** -(this.shortfall + 2 + 4 * round);
    }
  }

  /** Long passes at rising precision, for as long as they gain and can be afforded. */
  lengthen(): void {
    for (let bits = 256; this.shortfall > 0 && bits * this.a.rows ** 1.5 < 1e6; bits *= 2) {
      const x = longExponential(this.a, longPrecision(bits));
      if (x && !x.isFinite()) this.tooLarge = true;
      if (x) this.offer(shorten(x));
      if (bits > 4000 || (x && !x.isFinite())) return;
    }
  }

  /** Other ways around the wrapping of the input's radii. */
  unwrap(exponents: Int32Array | null, wide: boolean): void {
    const { a } = this, spread = perturbationBound(a);
    if (spread < (this.value ? maxRadius(this.value) : Infinity)) {
      const center = search(midpoint(a), this.digits).value;
      this.offer(center && widen(center, spread));
    }
    if (this.shortfall === 0 || (!wide && a.rows > 100)) return;
    this.pass(exponents, { error: 1e-17, careful: true, norm: 1 / 32 });
    if (this.shortfall > 0 && (wide || a.rows <= 12)) {
      for (const x of namedEnclosures(a)) this.offer(x);
    }
  }
}

function search(a: BallMatrix, digits: number): Search {
  const found = new Search(a, digits), scaling = balance(a.mid, { floor: 1 });
  const exponents = scaling.some((e) => e !== 0) ? scaling : null;
  found.refine(exponents);
  if (found.shortfall > 0 && exponents) found.refine(null);
  if (found.shortfall === 0) return found;
  const { mass, width } = survey(a);
  // An overflow on the way need not be one of the result; for small matrices it is cheap to see.
  if (width <= 1e-24 * mass && !(found.tooLarge && a.rows > 16)) found.lengthen();
  if (found.shortfall > 0 && width > 0 && !found.tooLarge) {
    found.unwrap(exponents, width > 2e-16 * mass);
  }
  return found;
}

function conclude(
  { a, value, tooLarge, limit, passes, reached, shortfall, digits }: Search,
): Enclosure | Failure {
  if (!value && tooLarge) {
    return failed("the result overflows binary64; try a smaller time, or subtract a multiple of I");
  }
  const cause = limit === "input"
    ? "the radii of the input (decimals as typed have some, unless read with --as-double)"
    : "the working precision: the exponential of this matrix is very sensitive to rounding";
  if (!value) return failed(`the enclosure grew without bound, from ${cause}`);
  let x = value;
  if (passes > 1 && isSelfAdjointSet(a)) x = symmetrize(x);
  if (passes > 1) x = zeroKeeper(a)?.(x) ?? x;
  const notes = shortfall > 0
    ? [`The digits are limited by ${cause}.`]
    : reached < Math.min(digits, DOUBLE_DIGITS)
    ? ["The digits are limited by underflow: the result is at or below the smallest doubles."]
    : digits > DOUBLE_DIGITS
    ? ["The digits are limited by the result's format: a double holds about 16."]
    : undefined;
  return verified(x, ["exists"], { notes });
}

export default defineMethod({
  problem,
  name: "auto",
  kind: "enclosure",
  summary: "balancing, scaling and squaring, with degree and precision fitted to the input",
  run: ({ a }, _, { digits }) => conclude(search(a, digits)),
});
