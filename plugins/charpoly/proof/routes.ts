/** The choice among the ways to enclose a polynomial. Each is sound, so this decides only cost. */
import {
  BITS_PER_DIGIT,
  budgetOf,
  digitsOf,
  DOUBLE_DIGITS,
  stage,
} from "../../../core/plugin/mod.ts";
import {
  type BigDisc,
  bigWiden,
  exactRatios,
  inTwoDoubles,
  isExact,
  lengthen,
  longPrecision,
  shorten,
} from "../../../core/ball/long/mod.ts";
import { type BallMatrix, components, select } from "../../../core/ball/matrix/mod.ts";
import { wide, wideAtMost, wideMul } from "../../../core/ball/scalar/mod.ts";
import { uncoupled } from "./blocks.ts";
import { centersOf, integerMatrix, isIntegral } from "./integer_matrix.ts";
import { cleared } from "./long.ts";
import { exactCharpoly, type Plan, planExact } from "./multimodular.ts";
import { expand, hasDigits, narrower, type Polynomial } from "./polynomial.ts";
import { scalingExponents } from "./scaling.ts";
import { balanced, crudeRadii, sharpEnclosure, sharpWork } from "./sensitivity.ts";
import { spectralEnclosure } from "./spectral.ts";

/** What is wanted, and what it may cost. */
export interface Request {
  /** Digits of each coefficient. */
  readonly digits: number;
  /** The most modular multiplications to spend on one block. */
  readonly budget: number;
  /** The most bits of an exact coefficient. */
  readonly maxBits?: number;
}

/** The best that was found. */
export interface Found {
  readonly polynomial: Polynomial | null;
  /** If present, the polynomial is that of this multiple of the matrix. */
  readonly divisor?: bigint;
  /** Whether the set is one matrix of integers. */
  readonly integral: boolean;
  /** The cost of an exact computation that was wanted and is over a limit; else zeros. */
  readonly refused: Pick<Plan, "work" | "bits">;
}

/** Up to this order, exact arithmetic is cheaper than an eigendecomposition. */
const SMALL_ORDER = 12;
/** A multiplication of long integers costs as much as this many modular ones, all told. */
const LONG_COST = 4000;
/** Polishing a diagonalization is charged this many multiplications for each unit of n⁴. */
const POLISH_COST = 30;
/** A diagonalization that leaves this many digits of a set with radii is not tried again exactly. */
const FAIR_DIGITS = 10;
/** The exact route is taken for a coefficient only if it would narrow it by more than this factor. */
const WORTHWHILE_GAIN = 16;
/** A product of blocks with this many digits is not tried again as one matrix. */
const PRODUCT_DIGITS = 13;
/** Input with fewer digits than this gains nothing from a description longer than its doubles. */
const FINE_DIGITS = 20;

function allHave(p: Polynomial | null, digits: number): boolean {
  return p !== null && p.every((c) => hasDigits(c, digits));
}

/** One request's computation. */
class Search {
  readonly refused = { work: 0, bits: 0 };

  constructor(readonly request: Request) {}

  /** The first coefficients of the polynomial of the midpoint, or of a multiple of it, exactly. */
  exact(a: BallMatrix, count = a.rows + 1, points: BigDisc[] = centersOf(a)): Polynomial | null {
    stage("computing exactly");
    const e = scalingExponents(a.mid),
      scalings = e.some((x) => x !== 0) ? [undefined, e] : [undefined];
    const plan = scalings.map((scaling) => planExact(integerMatrix(points, scaling), count))
      .reduce((p: Plan, q) => q.work < p.work ? q : p);
    const { budget, maxBits = Infinity } = this.request, { refused } = this;
    if (plan.work <= budget && plan.bits <= maxBits) return exactCharpoly(plan);
    refused.work = Math.max(refused.work, plan.work);
    refused.bits = Math.max(refused.bits, plan.bits);
    return null;
  }

  /** A first enclosure for a block with one member. */
  point(a: BallMatrix): Polynomial | null {
    if (a.rows <= SMALL_ORDER || isIntegral(a)) return this.exact(a) ?? spectralEnclosure(a);
    return spectralEnclosure(a) ?? this.exact(a);
  }

  /** The diagonalization of a set with radii, polished if the budget allows. */
  spectral(a: BallMatrix): Polynomial | null {
    return spectralEnclosure(a, a.rows ** 4 * POLISH_COST <= this.request.budget);
  }

  /** The enclosure for a block with radii. */
  interval(a: BallMatrix): Polynomial | null {
    const { digits, budget } = this.request,
      set = balanced(a),
      fair = Math.min(digits, FAIR_DIGITS);
    const sharp = a.rows <= SMALL_ORDER ? sharpEnclosure(set) : null;
    if (allHave(sharp, digits)) return sharp;
    const spectral = this.spectral(a);
    const best = (p: Polynomial): Polynomial => spectral ? narrower(spectral, p) : p;
    if (sharp) return best(sharp);
    if (allHave(spectral, fair)) return spectral;
    if (sharpWork(set.center) * LONG_COST <= budget) return best(sharpEnclosure(set));
    const radii = crudeRadii(set);
    const count = 1 + radii.findLastIndex((r, k) => {
      if (!spectral) return true;
      return !hasDigits(spectral[k], fair) &&
        !wideAtMost(spectral[k].rad, wideMul(r, wide(WORTHWHILE_GAIN)));
    });
    const center = count > 0 && this.exact(a, count);
    return center ? best(center.map((c, k) => bigWiden(c, radii[k]))) : spectral;
  }

  /** The enclosure for a long set, whose radii are too small for a diagonalization in doubles. */
  long(a: BallMatrix): Polynomial | null {
    const set = balanced(a), center = this.exact(a), radii = crudeRadii(set);
    const crude = center && center.map((c, k) => bigWiden(c, radii[k]));
    if (!crude || allHave(crude, this.request.digits) || isExact(a)) return crude;
    return sharpWork(set.center) * LONG_COST <= this.request.budget ? sharpEnclosure(set) : crude;
  }
}

/** Encloses the polynomial of every member of a set in doubles. */
function inDoubles(a: BallMatrix, search: Search): Polynomial | null {
  stage("diagonalizing");
  const { request } = search, parts = components(a), factors: Polynomial[] = [];
  const blocks = parts.map((members) => select(a, members, members));
  for (const block of blocks) {
    const factor = block.isPoint() ? search.point(block) : search.interval(block);
    if (!factor) return null;
    factors.push(factor);
  }
  const first = expand(factors);
  const count = 1 + first.findLastIndex((c) => !hasDigits(c, request.digits));
  const improved = factors.map((factor, i) => {
    const open = factor.slice(0, count).some(({ rad }) => rad.fraction !== 0);
    const exact = open && blocks[i].isPoint() && search.exact(blocks[i], count);
    return exact ? narrower(factor, exact) : factor;
  });
  const changed = improved.some((factor, i) => factor !== factors[i]);
  const product = changed ? expand(improved) : first;
  // Multiplying many factors with radii ignores the cancellation among them.
  const blurred = blocks.length > 2 && blocks.some((block) => !block.isPoint());
  const whole = blurred && !allHave(product, Math.min(request.digits, PRODUCT_DIGITS)) &&
    search.spectral(uncoupled(a, parts));
  return whole ? narrower(whole, product) : product;
}

/** Narrows an enclosure by ever longer descriptions of the set, while that gains anything. */
function lengthened(a: BallMatrix, first: Polynomial | null, search: Search): Polynomial | null {
  const { digits, maxBits = Infinity } = search.request;
  const ceiling = Math.min(maxBits, budgetOf({ digits }, a.rows));
  let best = first;
  for (let bits = (digits + DOUBLE_DIGITS) * BITS_PER_DIGIT; !allHave(best, digits); bits *= 2) {
    const long = lengthen(a, longPrecision(Math.min(bits, ceiling)));
    const known = digitsOf(long), next = known > FINE_DIGITS ? search.long(long) : null;
    if (next) best = best ? narrower(best, next) : next;
    if (!next || bits >= ceiling || known * BITS_PER_DIGIT < bits / 2) break;
  }
  return best;
}

/** Encloses the polynomial of every member of the set. */
export function enclosePolynomial(a: BallMatrix, request: Request): Found {
  const search = new Search(request), { refused } = search;
  const short = shorten(isExact(a) ? inTwoDoubles(a) : a), first = inDoubles(short, search);
  const hopeful = a.beyond && !short.isPoint() && (isExact(a) || request.digits > DOUBLE_DIGITS);
  if (!hopeful) return { polynomial: first, integral: isIntegral(short), refused };
  const ratios = exactRatios(a), rational = ratios && cleared(ratios);
  const integral = rational?.divisor === 1n;
  if (!integral && allHave(first, request.digits)) return { polynomial: first, integral, refused };
  const exact = rational && search.exact(a, a.rows + 1, rational.entries);
  if (exact) return { polynomial: exact, divisor: rational.divisor, integral, refused };
  return { polynomial: lengthened(a, first, search), integral, refused };
}
