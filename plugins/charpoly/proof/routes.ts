/** The choice among the ways to enclose a polynomial. Each is sound, so this decides only cost. */
import { stage } from "../../../core/plugin/mod.ts";
import { bigWiden } from "../../../core/ball/long/mod.ts";
import { type BallMatrix, components, select } from "../../../core/ball/matrix/mod.ts";
import { wide, wideAtMost, wideMul } from "../../../core/ball/scalar/mod.ts";
import { uncoupled } from "./blocks.ts";
import { integerMatrix, isIntegral } from "./integer_matrix.ts";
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
}

/** The best that was found. */
export interface Found {
  readonly polynomial: Polynomial | null;
  /** The work of the exact computation, if that was wanted and is over the budget. */
  readonly refused: number;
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

function allHave(p: Polynomial | null, digits: number): boolean {
  return p !== null && p.every((c) => hasDigits(c, digits));
}

/** One request's computation. */
class Search {
  refused = 0;

  constructor(private readonly request: Request) {}

  /** The first coefficients of the midpoint's polynomial, exactly. */
  exact(a: BallMatrix, count = a.rows + 1): Polynomial | null {
    stage("computing exactly");
    const e = scalingExponents(a.mid),
      scalings = e.some((x) => x !== 0) ? [undefined, e] : [undefined];
    const plan = scalings.map((scaling) => planExact(integerMatrix(a, scaling), count))
      .reduce((p: Plan, q) => q.work < p.work ? q : p);
    if (plan.work <= this.request.budget) return exactCharpoly(plan);
    this.refused = Math.max(this.refused, plan.work);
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
}

/** Encloses the polynomial of every member of the set. */
export function enclosePolynomial(a: BallMatrix, request: Request): Found {
  stage("diagonalizing");
  const search = new Search(request), parts = components(a), factors: Polynomial[] = [];
  const blocks = parts.map((members) => select(a, members, members));
  for (const block of blocks) {
    const factor = block.isPoint() ? search.point(block) : search.interval(block);
    if (!factor) return { polynomial: null, refused: search.refused };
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
  return { polynomial: whole ? narrower(whole, product) : product, refused: search.refused };
}
