/** The fields of a program's reply. The matrices among them are checked when they are decoded. */
import { InputError } from "../../errors.ts";

/** A reply other than an error. */
export interface Reply {
  readonly id?: number;
  readonly version?: string;
  readonly seconds?: number;
  readonly failed?: string;
  readonly skipped?: string;
  readonly value?: unknown;
  readonly extras?: Readonly<Record<string, unknown>>;
  readonly claims?: readonly string[];
  readonly covers_radii?: boolean;
  readonly region?: unknown;
  readonly undecided?: unknown;
  readonly clusters?: readonly number[];
  readonly iterations?: number;
  readonly history?: readonly (number | null)[];
  readonly notes?: readonly string[];
}

type Rule = readonly [expected: string, test: (value: unknown) => boolean];

const TEXT: Rule = ["text", (x) => typeof x === "string" && x !== ""];
const COUNT: Rule = ["a whole number", (x) => Number.isSafeInteger(x) && Number(x) >= 0];
const OBJECT: Rule = ["an object", (x) => x?.constructor === Object];

function listOf(what: string, test: Rule[1]): Rule {
  return [`a list of ${what}`, (x) => Array.isArray(x) && x.every(test)];
}

const RULES: Readonly<Record<keyof Reply, Rule>> = {
  id: COUNT,
  version: TEXT,
  seconds: ["a number from 0", (x) => Number.isFinite(x) && Number(x) >= 0],
  failed: TEXT,
  skipped: TEXT,
  value: OBJECT,
  extras: OBJECT,
  claims: listOf("words", (x) => typeof x === "string" && /^\S+$/.test(x)),
  covers_radii: ["true or false", (x) => typeof x === "boolean"],
  region: OBJECT,
  undecided: OBJECT,
  clusters: listOf("whole numbers", COUNT[1]),
  iterations: COUNT,
  history: listOf("numbers", (x) => x === null || typeof x === "number"),
  notes: listOf("sentences", TEXT[1]),
};

/** Throws `InputError` for a field that is unknown or of the wrong type. */
export function checkFields(data: unknown): Reply {
  for (const [key, value] of Object.entries(Object(data))) {
    if (!Object.hasOwn(RULES, key)) {
      throw new InputError(
        `unknown field "${key}"; the choices are: ${Object.keys(RULES).join(", ")}`,
      );
    }
    const [expected, test] = RULES[key as keyof Reply];
    if (!test(value)) throw new InputError(`${key} must be ${expected}`);
  }
  return Object(data);
}
