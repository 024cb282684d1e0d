/** What a method returns. "Could not prove it" is an outcome; exceptions are for misuse. */
import type { BallMatrix } from "../../ball/matrix/ball_matrix.ts";
import type { Matrix } from "../../linalg/dense/matrix.ts";

/** What any run may tell about its course. */
export interface RunDiagnostics {
  readonly iterations?: number;
  /** The residual norm at the start and after each iteration. */
  readonly history?: readonly number[];
  /** Sentences for the user, such as what limited the digits. */
  readonly notes?: readonly string[];
}

/** What a proof may give beside the enclosure. */
export interface ProofDetails extends RunDiagnostics {
  /** With the claim `unique`: the set that holds no other solution. Absent: there is no other. */
  readonly region?: BallMatrix;
  /** Further proved quantities by name, such as the gain of a Riccati equation. */
  readonly extras?: Readonly<Record<string, BallMatrix>>;
  /** For a `multiset`: for each entry, the number of its cluster, counted from 1. */
  readonly clusters?: readonly number[];
  /** For `rows` without the claim `complete`: boxes, one a row, that hold every other member. */
  readonly undecided?: BallMatrix;
  /** Rows of the exact result in decimal, where it is known. */
  readonly exact?: readonly (readonly string[])[];
}

/** A proof: for every member of the input, `value` holds a solution of which `claims` are true. */
export interface Enclosure extends ProofDetails {
  /** Marks a proof. */
  readonly status: "verified";
  /** The set that holds the solution. */
  readonly value: BallMatrix;
  /** What was proved, such as `exists`, `unique` or `stabilizing`. */
  readonly claims: readonly string[];
}

/** What may come with an answer that has no proof. */
export interface ApproximationDetails extends RunDiagnostics {
  /** Further outputs by name, such as eigenvectors. */
  readonly extras?: Readonly<Record<string, Matrix>>;
}

/** A floating-point answer, with no guarantee. */
export interface Approximation extends ApproximationDetails {
  /** Marks an answer without proof. */
  readonly status: "approximate";
  /** The answer. */
  readonly value: Matrix;
}

/** No proof or no convergence. */
export interface Failure extends RunDiagnostics {
  /** Marks a failure. */
  readonly status: "failed";
  /** The cause and, where there is one, what to try. */
  readonly reason: string;
}

/** The three ways a method can end. */
export type Outcome = Enclosure | Approximation | Failure;

/** A proved result. */
export function verified(
  value: BallMatrix,
  claims: readonly string[],
  details?: ProofDetails,
): Enclosure {
  return { status: "verified", value, claims, ...details };
}

/** An unverified result. */
export function approximate(value: Matrix, details?: ApproximationDetails): Approximation {
  return { status: "approximate", value, ...details };
}

/** A failure. The reason names the cause and, where there is one, what to try. */
export function failed(reason: string, diagnostics?: RunDiagnostics): Failure {
  return { status: "failed", reason, ...diagnostics };
}
