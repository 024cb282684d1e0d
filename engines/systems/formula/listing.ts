/** A system given as lists, as JSON files and programs give it. */
import { type Ball, ball } from "../../../core/ball/scalar/mod.ts";
import { errorAt, Parser, Scope, type Snippet, type Value } from "../../../core/formula/mod.ts";
import { InputError } from "../../../core/plugin/mod.ts";
import { counted, countMismatch, type Draft, isReversed, type Range } from "../system.ts";

/** A formula, or an exact double. */
export type Scalar = Snippet | number;

/** A scalar, or the two ends of an interval. */
export type Quantity = Scalar | readonly [Scalar, Scalar];

/** The keys of a system. */
export const KEYS = ["variables", "equations", "start", "constants", "box"] as const;

/** The parts of a system, not yet parsed. */
export interface Listing {
  readonly variables: readonly Snippet[];
  readonly constants: readonly (readonly [Snippet, Quantity])[];
  readonly equations: readonly Snippet[];
  readonly start?: readonly Scalar[];
  readonly box?: readonly Quantity[];
  /** Where a key is, or the system if it lacks that key. */
  whereIs(key: typeof KEYS[number]): Snippet;
}

/** The value of a quantity. `owner` is the place of errors that have none of their own. */
export function quantityValue(quantity: Quantity, scope: Scope, owner: Snippet): Value {
  if (typeof quantity === "number") return ball(quantity);
  if ("text" in quantity) return new Parser(quantity, scope).whole((parser) => parser.sum());
  const [lo, hi] = quantity.map((end) => quantityValue(end, scope, owner));
  try {
    return scope.recorder.parameter(lo, hi);
  } catch (error) {
    throw error instanceof InputError ? errorAt(owner, error.message) : error;
  }
}

function constantOf(x: Scalar, scope: Scope, role: string): Ball {
  return typeof x === "number" ? ball(x) : new Parser(x, scope).whole((p) => p.constant(role));
}

/** The sides of a box, or the error that says that there is none. `owner` is its place. */
export function boxOf(
  box: readonly Quantity[] | undefined,
  scope: Scope,
  owner: Snippet,
): Range[] | InputError {
  if (!box) {
    return errorAt(owner, 'the system has no "box"; add [lo, hi] for each unknown or use --box');
  }
  return box.map((side, i): Range => {
    if (typeof side === "number" || "text" in side) {
      throw errorAt(owner, `side ${i + 1} of the box is no pair [lo, hi]`);
    }
    const range = [
      constantOf(side[0], scope, "an end"),
      constantOf(side[1], scope, "an end"),
    ] as const;
    if (isReversed(range)) throw errorAt(owner, `side ${i + 1} of the box has its ends in reverse`);
    return range;
  });
}

/** A start as doubles. */
export function startValues(start: readonly Scalar[], scope: Scope): number[] {
  return start.map((x) => constantOf(x, scope, "a start").mid);
}

function startOf({ start, variables, whereIs }: Listing, scope: Scope): number[] | InputError {
  if (start?.length === variables.length) return startValues(start, scope);
  const cause = start
    ? `the start has ${counted(start.length, "value")} for ${counted(variables.length, "unknown")}`
    : 'the system has no "start"; add one or use --start';
  return errorAt(whereIs("start"), cause);
}

/** Parses the parts. Throws `InputError` with the place. */
export function readListing(listing: Listing): Draft {
  const { variables, constants, equations, whereIs } = listing;
  const scope = new Scope('list it in "variables", or in "constants" before others use it');
  const newName = (name: Snippet): string => new Parser(name, scope).whole((p) => p.newName());
  const names = variables.map((variable, i) => {
    const name = newName(variable);
    scope.names.set(name, scope.recorder.unknown(i));
    return name;
  });
  for (const [name, quantity] of constants) {
    scope.names.set(newName(name), quantityValue(quantity, scope, name));
  }
  const values = equations.map((text) => new Parser(text, scope).whole((p) => p.equation()));
  if (values.length !== names.length || names.length === 0) {
    const surplus = equations[names.length] ?? variables[values.length] ?? whereIs("equations");
    throw errorAt(surplus, countMismatch(values.length, names.length));
  }
  const start = startOf(listing, scope), box = boxOf(listing.box, scope, whereIs("box"));
  return { recorder: scope.recorder, equations: values, names, start, box };
}
