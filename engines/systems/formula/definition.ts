/** Systems as programs give them: typed equations, or one function. */
import { quote } from "../../../core/formats/mod.ts";
import { errorAt, Scope, type Snippet, type Value } from "../../../core/formula/mod.ts";
import { InputError } from "../../../core/plugin/mod.ts";
import { countMismatch, type Draft } from "../system.ts";
import {
  boxOf,
  KEYS,
  type Listing,
  type Quantity,
  quantityValue,
  readListing,
  type Scalar,
  startValues,
} from "./listing.ts";
import { fromOperand, type Recording, type Term, toTerm } from "./term.ts";

/** An exact double, an exact decimal or formula as text, or the two ends of an interval. */
type Constant = number | string | readonly (number | string)[];

/** A square system of equations, with a point near the wanted root. */
export type NonlinearSystem = {
  readonly variables: readonly string[];
  /** Each is `lhs = rhs`, or a formula that is to be 0. */
  readonly equations: readonly string[];
  /** Named values. Each may use the unknowns and the constants before it. */
  readonly constants?: Readonly<Record<string, Constant>>;
  readonly start?: ArrayLike<number | string>;
} | {
  /** Names for the result. */
  readonly variables?: readonly string[];
  /** Returns the terms that are to be 0. It is called once, and its steps are recorded. */
  readonly equations: (x: Term[], constant: (value: Constant) => Term) => readonly Term[];
  readonly start?: ArrayLike<number | string>;
};

/** A square system of equations, with the ends `[lo, hi]` of the range of each unknown. */
export type SystemInBox = NonlinearSystem & {
  readonly box?: readonly (readonly (number | string)[])[];
};

type Parts = { readonly [K in typeof KEYS[number]]?: unknown };

function labeled(label: string, text = ""): Snippet {
  return { text, place: (offset): string => text ? `${label}, column ${offset + 1}` : label };
}

function toText(value: unknown, label: string): Snippet {
  if (typeof value === "string") return labeled(label, value);
  throw errorAt(labeled(label), `expected a string, got ${typeof value}`);
}

function toScalar(value: unknown, label: string): Scalar {
  if (typeof value === "string") return labeled(label, value);
  if (Number.isFinite(value)) return value as number;
  const got = typeof value === "number" ? value : typeof value;
  throw errorAt(labeled(label), `expected a finite number or a string, got ${got}`);
}

function toQuantity(value: unknown, label: string): Quantity {
  if (!Array.isArray(value)) return toScalar(value, label);
  if (value.length === 2) return [toScalar(value[0], label), toScalar(value[1], label)];
  throw errorAt(labeled(label), "an interval has two ends");
}

function toList<T>(value: unknown, noun: string, read: (item: unknown, label: string) => T): T[] {
  if (!Array.isArray(value) && !ArrayBuffer.isView(value)) {
    throw errorAt(labeled("the system"), `expected an array of ${noun}s, got ${typeof value}`);
  }
  return Array.from(value as ArrayLike<unknown>, (item, i) => read(item, `${noun} ${i + 1}`));
}

function recordFunction(
  parts: Parts,
  { start, box }: Pick<Listing, "start" | "box">,
  size = start?.length ?? box?.length,
): Draft {
  const scope = new Scope("a string must be a constant formula"), { recorder } = scope;
  const names = parts.variables
    ? toList(parts.variables, "variable", toText).map(({ text }) => text)
    : Array.from({ length: size ?? 0 }, (_, i) => `x${i + 1}`);
  if (size === undefined) throw new InputError("The system has no start and no box");
  if (parts.constants) throw new InputError("A function takes constants from its second argument");
  const recording: Recording = {
    recorder,
    constant(operand): Value {
      const label = typeof operand === "string" ? quote(operand) : "an operand";
      return quantityValue(toQuantity(operand, label), scope, labeled(label));
    },
  };
  const returned = (parts.equations as (...terms: unknown[]) => unknown)(
    names.map((_, i) => toTerm(recording, recorder.unknown(i))),
    (value: unknown): Term => toTerm(recording, recording.constant(value)),
  );
  const equations = toList(returned, "term", (term, label): Value => {
    if (typeof term === "object" && !Array.isArray(term)) return fromOperand(recording, term);
    throw errorAt(labeled(label), `expected a term, got ${typeof term}`);
  });
  if (equations.length !== names.length || names.length === 0) {
    throw errorAt(labeled("the function"), countMismatch(equations.length, names.length));
  }
  const ranges = boxOf(box, scope, labeled("the system"));
  return { recorder, equations, names, start: startValues(start ?? [], scope), box: ranges };
}

/** Checks and reads what a program passed. `size` is that of a start or box that was given beside it. */
export function readDefinition(definition: unknown, size?: number): Draft {
  const stray = Object.keys(definition ?? {}).find((key) => !KEYS.some((known) => known === key));
  if (typeof definition !== "object" || !definition || stray !== undefined) {
    const got = typeof definition === "object" && stray
      ? `the key ${quote(stray)}`
      : typeof definition;
    throw errorAt(
      labeled("the system"),
      `expected text or the keys ${KEYS.join(", ")}; got ${got}`,
    );
  }
  const parts: Parts = definition;
  const start = parts.start === undefined
    ? undefined
    : toList(parts.start, "start value", toScalar);
  const box = parts.box === undefined ? undefined : toList(parts.box, "side", toQuantity);
  if (typeof parts.equations === "function") return recordFunction(parts, { start, box }, size);
  return readListing({
    variables: toList(parts.variables, "variable", toText),
    equations: toList(parts.equations, "equation", toText),
    constants: Object.entries(parts.constants ?? {}).map(([name, value]) => {
      const label = `constant ${quote(name)}`;
      return [labeled(label, name), toQuantity(value, label)];
    }),
    start,
    box,
    whereIs: (): Snippet => labeled("the system"),
  });
}
