/** Rounds at rising precision, until what the caller makes of the spectrum meets the goal. */
import { bitsOf, isExact, isLong, longPrecision } from "../../core/ball/long/mod.ts";
import type { BallMatrix } from "../../core/ball/matrix/mod.ts";
import type { ProductOptions } from "../../core/ball/product/mod.ts";
import { scoped } from "../../core/kernel/mod.ts";
import {
  BITS_PER_DIGIT,
  budgetOf,
  digitsNeeded,
  digitsOf,
  type Enclosure,
  explain,
  failed,
  type Failure,
  type Goal,
  lacking,
  logParts,
  type Proof,
  type Summit,
} from "../../core/plugin/mod.ts";
import { arrange } from "./arrange.ts";
import { singularity, UNPROVED } from "./singular.ts";
import { discsOf, partsOf } from "./parts.ts";
import type { Pencil, Spectrum } from "./spectrum.ts";
import { withTidyVectors } from "./vectors.ts";

/** What is wanted of a spectrum. */
export interface Request<P extends Proof = Proof> {
  readonly vectors?: boolean;
  /**
   * log₂ of a size. Entries of the result down to that size should each have the goal's digits,
   * as far as that is affordable. Absent: the goal alone counts.
   */
  readonly floor?: number;
  /** The result, from a spectrum at this precision. A failure asks for a sharper spectrum. */
  conclude(spectrum: Spectrum, options: ProductOptions): P;
}

/** The slices of the first residual, and of later rounds in two doubles. */
const FIRST_SLICES = 3, LATER_SLICES = 5;
/** From this order on, the first round of an exact pencil bounds its radii by norms. */
const RANK_ONE_ORDER = 64;
/** Up to this order, long rounds are cheap enough to try for what the goal does not demand. */
const CHEAP_ORDER = 128;
/** The bits that a long round is expected to lose. */
const LOSS = 44;
/** A round must gain this many bits in some radius to be worth another at its precision. */
const LEAST_GAIN = 1;
/** Rounds without gain that a precision allows while a block is being split. */
const PATIENCE = 3;
/** A block of order k gains one digit for k of the precision. The budget allows for up to this k. */
const MOST_MULTIPLICITY = 8;
/** Bits beyond twice those of an inexact input, past which roundings cannot matter. */
const SWAMPED = 100;
/** The first round leaves an entry its digits down to this many bits below the largest. */
const TINY_BITS = 30;

/** The bits that the entries above the floor lack. Of inexact input, only tiny entries can gain. */
function lackOfSmall({ value }: Enclosure, goal: Goal, floor: number, exact: boolean): number {
  const { mid, rad } = logParts(value, true), needed = digitsNeeded(goal) * BITS_PER_DIGIT;
  const top = exact ? Infinity : logParts(value).mid[0] - TINY_BITS;
  return Array.from(rad).reduce(
    (most, r, i) => mid[i] < top ? Math.max(most, r + needed - Math.max(mid[i], floor)) : most,
    0,
  );
}

/** log₂ of the radii of the values, ascending, and of the largest radius of the vectors. */
function profileOf({ values, vectors }: Spectrum): number[] {
  return [
    ...Float64Array.from(logParts(values, true).rad).sort(),
    vectors ? logParts(vectors).rad[0] : 0,
  ];
}

/** The search for one request. */
class Ladder<P extends Proof> {
  readonly #parts;
  #profile: number[] | undefined;
  best: P | undefined;
  /** What `best` lacks: digits of the goal, and bits of its small entries. */
  lack = { goal: Infinity, small: Infinity };

  constructor(readonly pencil: Pencil, readonly goal: Goal, readonly request: Request<P>) {
    this.#parts = partsOf(pencil, Boolean(request.vectors));
  }

  get isDone(): boolean {
    return this.lack.goal === 0 && this.lack.small === 0;
  }

  get isRough(): boolean {
    return this.#parts.refinements.some(({ isRough }) => isRough);
  }

  get multiplicity(): number {
    return Math.max(1, ...this.#parts.refinements.map(({ multiplicity }) => multiplicity));
  }

  /** Keeps the result of the latest rounds if it is the best, and tells whether a radius fell. */
  #judge(options: ProductOptions): boolean {
    const { pencil, goal, request } = this;
    const found = scoped(() => {
      const discs = discsOf(this.#parts, options, Boolean(request.vectors));
      const spectrum = discs && withTidyVectors(arrange(discs, pencil), pencil, options);
      return spectrum &&
        { profile: profileOf(spectrum), proof: request.conclude(spectrum, options) };
    });
    if (!found) return false;
    const { proof, profile } = found, before = this.#profile, { floor } = request;
    const small = proof.status === "verified" && floor !== undefined
      ? lackOfSmall(proof, goal, floor, isExact(pencil.a) && (!pencil.b || isExact(pencil.b)))
      : 0;
    const lack = { goal: lacking(proof, goal), small };
    if (
      lack.goal < this.lack.goal || (lack.goal === this.lack.goal && !(small > this.lack.small))
    ) {
      [this.best, this.lack] = [proof, lack];
    }
    this.#profile = profile.map((log, k) => Math.min(log, before?.[k] ?? Infinity));
    return !before || profile.some((log, k) => !(log >= before[k] - LEAST_GAIN));
  }

  start(options: ProductOptions): void {
    for (const refinement of this.#parts.refinements) refinement.start(options);
    this.#judge(options);
  }

  /** At most so many rounds at one precision, while they gain. Tells whether any did. */
  rounds(precision: ProductOptions, most: number): boolean {
    let gained = false;
    for (let k = 0, idle = 0; k < most && !this.isDone; k++) {
      for (const refinement of this.#parts.refinements) refinement.advance(precision);
      if (this.#judge(precision)) [gained, idle] = [true, 0];
      else if (!this.best || !this.isRough || ++idle >= PATIENCE) break;
    }
    return gained;
  }
}

function inputBits(inputs: readonly BallMatrix[]): number {
  const bits = (x: BallMatrix): number => isExact(x) ? Infinity : digitsOf(x) * BITS_PER_DIGIT;
  return Math.min(...inputs.map(bits));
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
  const { a, b } = pencil, n = a.rows, known = inputBits(b ? [a, b] : [a]);
  const exact = known === Infinity, ladder = new Ladder(pencil, goal, request);
  ladder.start({ slices: FIRST_SLICES, rankOne: exact && n >= RANK_ONE_ORDER && !goal.entrywise });
  const reason = ladder.best ? null : singularity(pencil);
  if (reason) return failed(reason);

  const needed = digitsNeeded(goal) * BITS_PER_DIGIT + LOSS, short = { slices: LATER_SLICES };
  const isCoarse = known < bitsOf({ slices: FIRST_SLICES });
  if (ladder.isRough || (!isCoarse && needed < 2 * bitsOf(short))) {
    ladder.rounds(short, PATIENCE + 1);
  }
  let ceiling = 0, limit: Summit["limit"] = exact ? "budget" : "input";
  for (let bits = bitsOf(short); !ladder.isDone;) {
    const factor = Math.min(MOST_MULTIPLICITY, ladder.multiplicity + 1);
    ceiling = Math.max(ceiling, budgetOf({ ...goal, digits: factor * goal.digits }, n));
    const isCheap = n <= CHEAP_ORDER;
    if (ladder.lack.goal === 0 && !isCheap) break;
    if (isCoarse && !goal.entrywise && !(isCheap && (ladder.isRough || ladder.lack.small > 0))) {
      break;
    }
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
    const gained = ladder.rounds({ slices }, bits < needed && !ladder.isRough ? 1 : bits / 10);
    if (!exact && !gained && bits > 2 * known + SWAMPED) break;
  }
  const proof = ladder.best ?? failed(UNPROVED);
  return explain({ proof, limit: ladder.lack.goal === 0 ? null : limit, ceiling }, goal) as
    | P
    | Failure;
}
