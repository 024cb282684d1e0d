/** The plain object that the library returns, and that `--json` prints. */
import type { Answer, Summary } from "../core/plugin/run/answer.ts";
import {
  type PlainBall,
  plainBall,
  type PlainMatrix,
  plainMatrix,
} from "../core/plugin/run/plain.ts";

/** A proof: read as doubles, |true − mid| ≤ rad in every entry, for every member of the input. */
export interface VerifiedResult<M extends PlainMatrix = PlainMatrix> extends Summary, PlainBall<M> {
  /** Marks a proof. */
  readonly status: "verified";
  /** The mean relative precision of the entries, each capped at 53 bits. */
  readonly digits: number;
  /** −log₁₀(max rad / max |mid|), from 0 to 17, or more with `decimal`. */
  readonly normwise_digits: number;
  /** With the claim `unique`: the set that holds no other solution. Absent: there is no other. */
  readonly region?: PlainBall<M>;
  /** Further proved quantities by name, such as the gain of a Riccati equation. */
  readonly extras?: Readonly<Record<string, PlainBall<M>>>;
  /** For a list without the claim `complete`: boxes, one a row, that hold every other member. */
  readonly undecided?: PlainBall<M>;
}

/** A floating-point answer, with no guarantee. */
export interface ApproximateResult<M extends PlainMatrix = PlainMatrix> extends Summary {
  /** Marks an answer without proof. */
  readonly status: "approximate";
  /** The answer. */
  readonly mid: M;
  /** Further outputs by name, such as eigenvectors. */
  readonly extras?: Readonly<Record<string, { readonly mid: M }>>;
}

/** No proof or no convergence. It does not show that there is no solution. */
export interface FailedResult extends Summary {
  /** Marks a failure. */
  readonly status: "failed";
  /** The cause and, where there is one, what to try. */
  readonly reason: string;
}

/**
 * What every problem's function returns. Test `status` before using the rest. `M` is the type of its
 * midpoints.
 */
export type Result<M extends PlainMatrix = PlainMatrix> =
  | VerifiedResult<M>
  | ApproximateResult<M>
  | FailedResult;

function mapValues<A, B>(named: Readonly<Record<string, A>>, map: (x: A) => B): Record<string, B> {
  return Object.fromEntries(Object.entries(named).map(([name, x]) => [name, map(x)]));
}

/** An answer as plain arrays. */
export function toResult({ summary, outcome }: Answer): Result {
  if (outcome.status === "failed") return summary as FailedResult;
  if (outcome.status === "approximate") {
    const extras = outcome.extras && mapValues(outcome.extras, (x) => ({ mid: plainMatrix(x) }));
    return {
      ...summary,
      mid: plainMatrix(outcome.value),
      ...extras && { extras },
    } as ApproximateResult;
  }
  const { value, region, extras, undecided } = outcome;
  return Object.assign(
    summary,
    plainBall(value),
    region && { region: plainBall(region) },
    extras && { extras: mapValues(extras, plainBall) },
    undecided && { undecided: plainBall(undecided) },
  ) as VerifiedResult;
}
