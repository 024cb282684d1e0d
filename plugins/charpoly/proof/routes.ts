/** The choice among the ways to enclose a polynomial. Each is sound, so this decides only cost. */
import type { BallMatrix } from "../../../core/ball/ball_matrix.ts";
import { bigWiden } from "../../../core/ball/big_disc.ts";
import { wide, wideAtMost, wideMul } from "../../../core/ball/wide.ts";
import { balance } from "../../../core/linalg/balance.ts";
import { irreducibleBlocks } from "./blocks.ts";
import { integerMatrix, isIntegral } from "./integer_matrix.ts";
import { exactCharpoly, type Plan, planExact } from "./multimodular.ts";
import { expand, hasDigits, narrower, type Polynomial } from "./polynomial.ts";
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
const LONG_COST = 1000;
/** Exact derivatives gain a digit or two on a good diagonalization, which is worth this much. */
const POLISH_WORK = 1e6;

/** One request's computation. */
class Search {
  refused = 0;

  constructor(private readonly request: Request) {}

  /** The first coefficients of the midpoint's polynomial, exactly. */
  exact(a: BallMatrix, count = a.rows + 1): Polynomial | null {
    const e = balance(a.mid), scalings = e.some((x) => x !== 0) ? [undefined, e] : [undefined];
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

  /** The enclosure for a block with radii. */
  interval(a: BallMatrix): Polynomial | null {
    const { digits, budget } = this.request, set = balanced(a), work = sharpWork(set.center);
    const all = (p: Polynomial | null, wanted: number): boolean =>
      p !== null && p.every((c) => hasDigits(c, wanted));
    const sharp = a.rows <= SMALL_ORDER ? sharpEnclosure(set) : null;
    if (all(sharp, digits)) return sharp;
    const spectral = spectralEnclosure(a),
      best = (p: Polynomial): Polynomial => spectral ? narrower(spectral, p) : p;
    if (sharp) return best(sharp);
    if (all(spectral, digits)) return spectral;
    const worthwhile = work <= POLISH_WORK || !all(spectral, Math.min(digits, 10));
    if (worthwhile && work * LONG_COST <= budget) return best(sharpEnclosure(set));
    const radii = crudeRadii(set);
    const count = 1 + radii.findLastIndex((r, k) => {
      if (!spectral) return true;
      return !hasDigits(spectral[k], Math.min(digits, 10)) &&
        !wideAtMost(spectral[k].rad, wideMul(r, wide(16)));
    });
    const center = count > 0 && this.exact(a, count);
    return center ? best(center.map((c, k) => bigWiden(c, radii[k]))) : spectral;
  }
}

/** Encloses the polynomial of every member of the set. */
export function enclosePolynomial(a: BallMatrix, request: Request): Found {
  const search = new Search(request), blocks = irreducibleBlocks(a), factors: Polynomial[] = [];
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
  return { polynomial: changed ? expand(improved) : first, refused: search.refused };
}
