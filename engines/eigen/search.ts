/** The rounds of all parts of a pencil, and the best result so far. */
import type { ProductOptions } from "../../core/ball/product/mod.ts";
import { scoped } from "../../core/kernel/mod.ts";
import type { Goal, Proof } from "../../core/plugin/mod.ts";
import { arrange } from "./arrange.ts";
import { discsOf, type Parts, partsOf } from "./parts.ts";
import { type Lack, lackOf, profileOf } from "./progress.ts";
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

/** A round must gain this many bits in some radius to be worth another at its precision. */
const LEAST_GAIN = 1;
/** Rounds without gain that a precision allows while a block is being split. */
const PATIENCE = 2;

/** The search for one request. */
export class Search<P extends Proof> {
  readonly #parts: Parts;
  #profile: number[] | undefined;
  best: P | undefined;
  lack: Lack = { goal: Infinity, small: Infinity };

  constructor(
    readonly pencil: Pencil,
    readonly goal: Goal,
    readonly request: Request<P> & { readonly exact: boolean },
  ) {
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
      if (!discs) return null;
      const spectrum = withTidyVectors(arrange(discs, pencil), pencil, options);
      const proof = request.conclude(spectrum, options), lack = lackOf(proof, goal, request);
      return { proof, lack, profile: profileOf(spectrum, goal, lack) };
    });
    if (!found) return false;
    const { proof, lack, profile } = found, before = this.#profile, old = this.lack;
    if (lack.goal < old.goal || (lack.goal === old.goal && !(lack.small > old.small))) {
      [this.best, this.lack] = [proof, lack];
    }
    this.#profile = profile.map((log, k) => Math.min(log, before?.[k] ?? Infinity));
    return !before || profile.some((log, k) => log < before[k] - LEAST_GAIN);
  }

  start(options: ProductOptions): void {
    for (const refinement of this.#parts.refinements) refinement.start(options);
    this.#judge(options);
  }

  /** At most so many rounds at one precision, while they gain. Tells whether any did. */
  rounds(precision: ProductOptions, most: number): boolean {
    let gained = false;
    for (let k = 0, idle = 0; k < most && !this.isDone; k++) {
      const advanced = this.#parts.refinements.map((refinement) => refinement.advance(precision));
      if (this.#judge(precision)) [gained, idle] = [true, 0];
      else if (advanced.includes(false) || !this.isRough || ++idle >= PATIENCE) break;
    }
    return gained;
  }
}
