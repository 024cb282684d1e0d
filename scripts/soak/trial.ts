/** What the soak draws: an input, and the means to find the truth about it. */
import type { Enclosure } from "../../core/plugin/define/outcome.ts";
import type { Given, Random } from "../../core/plugin/define/types.ts";
import type { Exact } from "../../tests/oracle/exact.ts";

/** A value, and a bound of its error in each entry unless it is exact. */
export interface Truth {
  readonly value: Exact;
  readonly slack?: Exact;
}

/** What is known about one member of an input. */
export interface Facts {
  /**
   * What the first output must hold. For a set, all its members in any order: the entries of a row
   * for a `multiset`, and the rows for `rows`. Absent: there is none, or no oracle reached it.
   */
  readonly solution?: Truth;
  /** Claims that would be false. */
  readonly forbidden?: readonly string[];
  /** Other solutions, which a region of uniqueness must not hold. */
  readonly others?: readonly Truth[];
  /** What the problem's own checks found false in the proof, such as a disc with a wrong count. */
  readonly faults?: readonly string[];
  /** Further outputs by name. Where several values are right, the one nearest to the proof. */
  readonly extras?: Readonly<Record<string, Truth>>;
}

/** One input. */
export interface Trial {
  /** Words for its family. */
  readonly kind: string;
  readonly given: Given;
  /** Whether the input has one member, but for the rounding of numbers that doubles cannot hold. */
  readonly isPoint: boolean;
  /** Whether `auto` is expected to succeed. */
  readonly isTame: boolean;
  /** The facts for some members. The proof only selects among several solutions. */
  facts(proof: Enclosure): Facts[];
}

/** Draws an input of order n. */
export type Draw = (random: Random, n: number) => Trial;

/** The default export of a problem's `soak.ts`. */
export interface Source {
  readonly draw: Draw;
  /** The problem's share of the seeds, against 1 for most. */
  readonly share: number;
  /** The largest order that is affordable. */
  readonly most: number;
  /** The largest orders of the methods that cost more than O(n³), by name. */
  readonly mostByMethod?: Readonly<Record<string, number>>;
}

/** True with the given probability. */
export function chance(random: Random, probability: number): boolean {
  return random.uniform() < probability;
}

/** A function that computes its value once, when first asked. */
export function once<T>(compute: () => T): () => T {
  let kept: { value: T } | undefined;
  return (): T => (kept ??= { value: compute() }).value;
}

/** The words that are given, as a trial's kind. */
export function words(...parts: (string | false | undefined)[]): string {
  return parts.filter(Boolean).join(" ");
}
