/** The four kinds of plugin. A plugin module's default export is one of them, or a list. */
import type { BallMatrix } from "../../ball/matrix/ball_matrix.ts";
import type { Matrix } from "../../linalg/dense/matrix.ts";
import type { Approximation, Enclosure, Failure, Outcome } from "./outcome.ts";
import type { Claims, Output } from "./outputs.ts";
import type { Params, Values } from "./params.ts";
import type { Plot } from "./plot.ts";

/** An input as it was read or generated, before its problem has checked it. */
export interface Given {
  /** By operand name. */
  readonly matrices: Readonly<Record<string, BallMatrix>>;
  /** The operands that were typed as a plain list: a row, or a column where only that fits. */
  readonly flatLists?: readonly string[];
  /** Values of the problem's options, unchecked. */
  readonly options?: Readonly<Record<string, unknown>>;
  /** For a problem that parses its own file: the file's name and decoded text. */
  readonly document?: { readonly name: string; readonly text: string };
  /** For such a problem, what a program or generator passes in place of a file. */
  readonly object?: unknown;
}

/** A matrix that a problem takes. */
export interface Operand {
  readonly name: string;
  readonly summary: string;
  /** Makes it optional and given by `--FLAG FILE`; the others are given by position. */
  readonly flag?: string;
  /** A positional operand that is left out when this one is given. */
  readonly replaces?: string;
  /** Other names that it may have in a file, such as MATLAB's N for S. They match in case too. */
  readonly aliases?: readonly string[];
}

/** A condition number, as a floating-point value without proof. */
export interface Condition {
  readonly value: number;
  /** `exact`: from the full derivative. `estimate`: from a few solves with it. */
  readonly kind: "exact" | "estimate";
  /** Condition numbers with respect to single operands. */
  readonly parts?: Readonly<Record<string, number>>;
}

/** What is to be computed: the inputs, their checks and the scoring. `I` is the checked input. */
export interface Problem<I = unknown, O extends Params = Params> {
  /** The kind of plugin. */
  readonly type: "problem";
  /** Also the name of its command. */
  readonly name: string;
  /** One line for lists and help. */
  readonly summary: string;
  /** The defining equation, as help and docs print it. */
  readonly equation: string;
  /** The matrices that it takes, the positional ones in order. */
  readonly operands: readonly Operand[];
  /** Other orders in which files may be given, as names of operands. Their number tells which. */
  readonly forms?: readonly (readonly string[])[];
  /**
   * Variables that would change the answer but are never taken from a file unasked, each with the
   * warning for a file that has it. In the warning, FILE stands for the variable's `FILE:NAME`.
   */
  readonly lookalikes?: Readonly<Record<string, string>>;
  /** Where the options decide which matrices a call needs: what then stands for those fields. */
  signature?(options: Values<O>): Pick<Problem, "operands" | "lookalikes">;
  /** Set if sparse files are to stay sparse: they are then given as a `SparseBallMatrix`. */
  readonly sparse?: boolean;
  /** Set if the first file is no matrix but text for `prepare` to parse: what to call that file. */
  readonly document?: string;
  /** Each becomes a flag of the command and a key of an experiment's input. */
  readonly options?: O;
  /** What it returns: the value, then the extras. Absent: one matrix, and any extras, unchecked. */
  readonly outputs?: readonly Output[];
  /** What its methods may claim, beside `exists`, `unique` and `real`. Absent: anything. */
  readonly claims?: Claims;
  /**
   * For a problem with several solutions: the claims that single one out. Enclosures are of the
   * same value if they share such a claim. Absent: there is at most one solution.
   */
  readonly distinguishedBy?: readonly string[];
  /** The claim without which a solution is not the answer, such as `principal`. */
  readonly wanted?: string;
  /** Checks shapes and builds the input. Throws `InputError`. */
  prepare(given: Given, options: Values<O>): I;
  /** The size that charts call n. */
  size(input: I): number;
  /**
   * About the least bytes that a proof needs: the command refuses an input for which they are not
   * there. Absent: a few times the largest operand.
   */
  memory?(input: I): number;
  /** Names for the entries of the result or, if its form is `rows`, for its columns. */
  labels?(input: I): readonly string[];
  /** The Frobenius norm of the equation's residual at x, in floating point. */
  residual?(input: I, x: Matrix): number;
  /** For a problem with several solutions: encloses the one that x approximates. */
  encloseNear?(input: I, x: Matrix): Enclosure | Failure;
  /**
   * Why the proof cannot be true, if it cannot: its outputs miss an identity such as AV = VΛ. The
   * generic suite and experiments call it, so it must allow for rounding.
   */
  refute?(input: I, proof: Enclosure): string | undefined;
  /**
   * Adds the flag `--plot FILE`, and returns what to draw for a result. It is called before the
   * method, and throws `InputError` for an input that cannot be drawn.
   */
  plot?(input: I): (result: Enclosure | Approximation) => Plot;
  /** The relative condition number of the solution x. */
  condition?(input: I, x: Matrix): Condition;
}

/** What the user asks of a run. */
export interface Goal {
  /** Normwise digits at which a method that adapts its precision may stop. */
  readonly digits: number;
  /** Whether every entry that is not exactly zero is to have those digits. */
  readonly entrywise?: boolean;
  /** The highest working precision, in bits. Absent or 0: one that fits the order and digits. */
  readonly maxBits?: number;
}

/** What a method of each kind may return. */
export interface OutcomeOfKind {
  readonly enclosure: Enclosure | Failure;
  readonly approximation: Approximation | Failure;
}

/** One algorithm for one problem: stateless, synchronous, and leaving its input unchanged. */
export interface Method<
  I = unknown,
  P extends Params = Params,
  K extends keyof OutcomeOfKind = keyof OutcomeOfKind,
> {
  /** The kind of plugin. */
  readonly type: "method";
  /** The problem that it solves. */
  readonly problem: Problem<I>;
  /** What `--method` takes. */
  readonly name: string;
  /** Whether it proves its result, which decides what `run` may return. */
  readonly kind: K;
  /** One line for lists and help. */
  readonly summary: string;
  /** Where the algorithm was published. */
  readonly citation?: string;
  /** What `--param` can set. */
  readonly params?: P;
  /** Extras of its own, beside the problem's outputs. */
  readonly outputs?: readonly Output[];
  /** Claims of its own, beside the problem's. */
  readonly claims?: Claims;
  /**
   * Runs it within `scoped` of `verimat/unstable/core/kernel`, and so outside the promise of
   * compatibility: its large matrices need no copies, and all but its result die when it returns.
   */
  readonly scoped?: boolean;
  /** True, or the reason why the method does not apply. */
  applies?(input: I, params: Values<P>): true | string;
  /** Solves one input. Not finding an answer is a `Failure`, never an exception. */
  run(input: I, params: Values<P>, goal: Goal): OutcomeOfKind[K] & Outcome;
}

/** A seeded source of random numbers. */
export interface Random {
  /** Uniform in [0, 1), with all 53 bits drawn. */
  uniform(): number;
  /** Standard normal. */
  normal(): number;
  /** Uniform on the integers from min to max, both included. */
  integer(min: number, max: number): number;
}

/** A family of inputs. */
export interface Generator<P extends Params = Params> {
  /** The kind of plugin. */
  readonly type: "generator";
  /** What `verimat generate` and experiments call it. */
  readonly name: string;
  /** The names of the problems that it feeds. */
  readonly problems: readonly string[];
  /** One line for lists and help. */
  readonly summary: string;
  /** What selects a member of the family, such as its order. */
  readonly params?: P;
  /** True, or why these parameters do not go together. Must be cheap. */
  accepts?(params: Values<P>): true | string;
  /** One input, which depends on the parameters and on `random` alone. */
  generate(params: Values<P>, random: Random): Given;
}

/** A numerator and a positive denominator. */
export type Fraction = readonly [bigint, bigint];

/** Rows of the real parts, and of the imaginary parts if there are any. */
export interface ExactMatrix {
  readonly re: readonly (readonly Fraction[])[];
  readonly im?: readonly (readonly Fraction[])[];
}

/** An input whose solution is known exactly, or to within `slack` in every entry. */
export interface KnownCase {
  /** What reports call it. */
  readonly name: string;
  /** The input. */
  readonly given: Given;
  /** The first output. For a set, all its members in any order. */
  readonly solution: ExactMatrix;
  /** Further outputs by name. Each is checked if the result has it. */
  readonly extras?: Readonly<Record<string, ExactMatrix>>;
  /** Claims that are true, which `auto` must prove, or false, which no method may make. */
  readonly claims?: Readonly<Record<string, boolean>>;
  /** How far an entry of `solution` or `extras` may be from the truth. Absent: it is exact. */
  readonly slack?: Fraction;
}

/** Well-conditioned inputs on which the generic suite tries each method of a problem. */
export interface Cases {
  /** The kind of plugin. */
  readonly type: "cases";
  /** The problem that they are inputs of. */
  readonly problem: Problem;
  /** A few small cases, which depend on `random` alone. */
  draw(random: Random): KnownCase[];
  /** A case or none of about the order n, to reach the code that only large inputs run. */
  drawLarge?(random: Random, n: number): KnownCase[];
}

/** Anything that can be registered. */
export type Plugin = Problem | Method | Generator | Cases;

/** Makes a problem plugin. */
export function defineProblem<I, O extends Params = Params>(
  problem: Omit<Problem<I, O>, "type">,
): Problem<I, O> {
  return { type: "problem", ...problem };
}

/** Makes a method plugin. Its `kind` decides what `run` may return. */
export function defineMethod<I, K extends keyof OutcomeOfKind, P extends Params = Params>(
  method: Omit<Method<I, P, K>, "type">,
): Method<I, P, K> {
  return { type: "method", ...method };
}

/** Makes a generator plugin. */
export function defineGenerator<P extends Params = Params>(
  generator: Omit<Generator<P>, "type">,
): Generator<P> {
  return { type: "generator", ...generator };
}

/** Makes a plugin of known cases. */
export function defineCases(cases: Omit<Cases, "type">): Cases {
  return { type: "cases", ...cases };
}
