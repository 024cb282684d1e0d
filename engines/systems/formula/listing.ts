/** A system given as lists, as JSON files and programs give it. */
import { ball } from "../../../core/ball/scalar/mod.ts";
import { errorAt, Parser, Scope, type Snippet, type Value } from "../../../core/formula/mod.ts";
import { InputError } from "../../../core/plugin/mod.ts";
import { counted, countMismatch, type Draft } from "../system.ts";

/** A formula, or an exact double. */
export type Scalar = Snippet | number;

/** A scalar, or the two ends of an interval. */
export type Quantity = Scalar | readonly [Scalar, Scalar];

/** The keys of a system. */
export const KEYS = ["variables", "equations", "start", "constants"] as const;

/** The parts of a system, not yet parsed. */
export interface Listing {
  readonly variables: readonly Snippet[];
  readonly constants: readonly (readonly [Snippet, Quantity])[];
  readonly equations: readonly Snippet[];
  readonly start?: readonly Scalar[];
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

/** A start as doubles. */
export function startValues(start: readonly Scalar[], scope: Scope): number[] {
  return start.map((x) =>
    typeof x === "number"
      ? x
      : new Parser(x, scope).whole((parser) => parser.constant("a start").mid)
  );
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
  return { recorder: scope.recorder, equations: values, names, start: startOf(listing, scope) };
}
