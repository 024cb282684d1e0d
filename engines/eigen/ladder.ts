/** Rounds at rising precision, until what the caller makes of the spectrum meets the goal. */
import { bitsOf, isExact, isLong, longPrecision } from "../../core/ball/long/mod.ts";
import type { BallMatrix } from "../../core/ball/matrix/mod.ts";
import { scoped } from "../../core/kernel/mod.ts";
import {
  BITS_PER_DIGIT,
  budgetOf,
  digitsNeeded,
  digitsOf,
  explain,
  failed,
  type Failure,
  type Goal,
  type Proof,
  type Summit,
} from "../../core/plugin/mod.ts";
import { type Request, Search } from "./search.ts";
import { singularity, UNPROVED } from "./singular.ts";
import type { Pencil } from "./spectrum.ts";

/** The slices of the first residual, and all that two doubles can use: for later rounds and squares. */
const FIRST_SLICES = 3, LATER_SLICES = 4;
/** The most rounds in two doubles. */
const SHORT_ROUNDS = 4;
/** From this order on, the first round of an exact pencil bounds its radii by norms. */
const RANK_ONE_ORDER = 64;
/** Up to this order, long rounds are cheap enough to try for what the goal does not demand. */
const CHEAP_ORDER = 128;
/** The bits that a long round is expected to lose. */
const LOSS = 44;
/** A block of order k gains one digit for k of the precision. The budget allows for up to this k. */
const MOST_MULTIPLICITY = 8;
/** Bits beyond twice those of an inexact input, past which roundings cannot matter. */
const SWAMPED = 100;
/** Radii above 2 to minus this power, relatively, outweigh all that a long round can gain. */
const WIDE_BITS = 40;

function inputBits(inputs: readonly BallMatrix[]): number {
  const bits = (x: BallMatrix): number => isExact(x) ? Infinity : digitsOf(x) * BITS_PER_DIGIT;
  return Math.min(...inputs.map(bits));
}

function climbRounds<P extends Proof>(
  pencil: Pencil,
  goal: Goal,
  request: Request<P>,
): P | Failure {
  const { a, b } = pencil, n = a.rows, known = inputBits(b ? [a, b] : [a]);
  const exact = known === Infinity, search = new Search(pencil, goal, { ...request, exact });
  search.start({
    slices: pencil.factor && request.vectors ? LATER_SLICES : FIRST_SLICES,
    rankOne: exact && n >= RANK_ONE_ORDER && !goal.entrywise,
  });
  const reason = search.best ? null : singularity(pencil);
  if (reason) return failed(reason);

  const needed = digitsNeeded(goal) * BITS_PER_DIGIT + LOSS, short = { slices: LATER_SLICES };
  const isCoarse = known < bitsOf({ slices: FIRST_SLICES });
  if (search.isRough || (!isCoarse && needed < 2 * bitsOf(short))) {
    search.rounds(short, known < WIDE_BITS ? 1 : SHORT_ROUNDS);
  }
  let ceiling = 0, limit: Summit["limit"] = exact ? "budget" : "input";
  for (let bits = bitsOf(short); !search.isDone;) {
    const factor = Math.min(MOST_MULTIPLICITY, search.multiplicity + 1);
    ceiling = Math.max(ceiling, budgetOf({ ...goal, digits: factor * goal.digits }, n));
    const isCheap = n <= CHEAP_ORDER;
    if (search.lack.goal === 0 && !isCheap) break;
    const mayGain = (search.isRough && known >= WIDE_BITS) ||
      (search.best && search.lack.small > 0);
    if (isCoarse && !goal.entrywise && !(isCheap && mayGain)) break;
    // Halving down from the goal's bits makes the ladder end on them.
    const next = bits < needed
      ? needed / 2 ** Math.max(0, Math.floor(Math.log2(needed / bits) - 0.5))
      : 2 * bits;
    const slices = Math.min(longPrecision(next).slices, longPrecision(ceiling + 1).slices - 1);
    if (!isLong({ slices }) || bitsOf({ slices }) <= bits) {
      limit = "budget";
      break;
    }
    bits = bitsOf({ slices });
    const gained = search.rounds({ slices }, bits < needed && !search.isRough ? 1 : bits / 10);
    if (!exact && !gained && bits > 2 * known + SWAMPED) break;
  }
  const proof = search.best ?? failed(UNPROVED);
  return explain({ proof, limit: search.lack.goal === 0 ? null : limit, ceiling }, goal) as
    | P
    | Failure;
}

/**
 * The best result within the budget, with notes on what limited it. The doubles of the pencil are
 * taken as they are, so they should be as narrow as they can be.
 */
export function proveFromSpectrum<P extends Proof>(
  pencil: Pencil,
  goal: Goal,
  request: Request<P>,
): P | Failure {
  return scoped(() => climbRounds(pencil, goal, request));
}
