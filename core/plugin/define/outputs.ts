/** What a problem declares about its results. Scoring, audits, `check` and `--out` follow it. */

/**
 * How the entries of an output stand for the true value.
 *
 * - `matrix`: entry by entry.
 * - `multiset`: one row, in any order, such as eigenvalues. The members, with multiplicity, can be
 *   paired off with the entries so that each lies in its own. Entries may overlap or be equal.
 * - `rows`: any number of rows in any order, also none, such as the roots in a box. Each row holds
 *   a member of its own. With the claim `complete` there is no other; else `undecided`, if the
 *   result has it, holds every other. Only the first output can have this form.
 */
export type OutputForm = "matrix" | "multiset" | "rows";

/** One result of a problem. The first is an outcome's `value`; the others are its `extras`. */
export interface Output {
  /** Its key in `extras` and its variable in a saved file: letters, digits and `_`. */
  readonly name: string;
  /** One line for help. */
  readonly summary: string;
  /** Default: `matrix`. */
  readonly form?: OutputForm;
  /** False if several values are right, as for eigenvectors: only `refute` can then judge it. */
  readonly unique?: boolean;
  /** A boolean option of the problem. The output is there exactly if that is set. */
  readonly option?: string;
  /** Whether a result may lack it, as when it needs an optional operand. */
  readonly optional?: boolean;
  /** Whether it stands for any number of extras, each named with a number after `name`. */
  readonly numbered?: boolean;
}

/** What each claim means, in one line, by its name. */
export type Claims = Readonly<Record<string, string>>;

/** The claims that every problem has. One that declares such a name gives it its own meaning. */
export const COMMON_CLAIMS: Claims = {
  exists: "the enclosure holds a solution",
  unique: "there is no other solution in the region or, if none is given, at all",
  real: "the solution is real",
};

/** The form of the first output. */
export function formOf(outputs?: readonly Output[]): OutputForm {
  return outputs?.[0].form ?? "matrix";
}
