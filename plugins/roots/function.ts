import type { SystemInBox } from "../../engines/systems/mod.ts";
import { type Options, type Result, solve } from "../../library/mod.ts";
import problem from "./problem.ts";

/** The options of `roots`. */
export interface RootsOptions extends Options {
  /** The ends `[lo, hi]` for each unknown, in place of the system's own. */
  readonly box?: readonly (readonly number[])[];
  /** The most boxes to examine. */
  readonly maxBoxes?: number;
}

/**
 * Encloses the roots of a system in its box, each in a row that holds no other. With the claim
 * `complete` there is no further root; otherwise the rows of `undecided` hold them all.
 *
 * @example
 * ```ts
 * import assert from "node:assert/strict";
 * import { roots } from "verimat";
 *
 * const x = roots({ equations: ([x]) => [x.pow(2).sub(2)], box: [[-5, 5]] });
 * assert(x.status === "verified" && x.claims.includes("complete"));
 * assert.deepEqual(x.mid, [[-Math.SQRT2], [Math.SQRT2]]);
 * ```
 */
export function roots(
  system: SystemInBox | string,
  options: RootsOptions = {},
): Result<number[][]> {
  const { box, maxBoxes, ...rest } = options;
  const own = { ...rest, "max-boxes": maxBoxes };
  return solve(problem, { matrices: { box }, object: system }, own);
}
