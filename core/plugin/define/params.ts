/** Typed parameters of methods, generators and problems. */
import { InputError } from "../../errors.ts";

/** What a parameter can hold. */
export type ParamValue = number | string | boolean;

/** A parameter's type, default and range. */
export interface Param<T extends ParamValue = ParamValue> {
  readonly type: "integer" | "number" | "boolean" | "choice" | "text";
  readonly default: T;
  readonly summary: string;
  readonly min?: number;
  readonly max?: number;
  readonly choices?: readonly string[];
}

/** Parameters by name. */
export type Params = Readonly<Record<string, Param>>;

/** The values of a set of parameters. */
export type Values<P extends Params> = { readonly [K in keyof P]: P[K]["default"] };

/** The least and the largest value allowed. */
export interface Range {
  readonly min?: number;
  readonly max?: number;
}

/** Makers of parameters: each takes the default, then what the parameter means. */
export const param = {
  integer: (value: number, summary: string, range: Range = {}): Param<number> => (
    { type: "integer", default: value, summary, ...range }
  ),
  number: (value: number, summary: string, range: Range = {}): Param<number> => (
    { type: "number", default: value, summary, ...range }
  ),
  boolean: (value: boolean, summary: string): Param<boolean> => (
    { type: "boolean", default: value, summary }
  ),
  choice: <const T extends string>(value: T, summary: string, choices: readonly T[]): Param<T> => (
    { type: "choice", default: value, summary, choices }
  ),
  /** Text as typed, such as a decimal that must not be rounded. */
  text: (value: string, summary: string): Param<string> => (
    { type: "text", default: value, summary }
  ),
};

/** What a parameter accepts, in words. */
export function describeParam({ type, min, max, choices }: Param): string {
  if (type === "choice") return `one of ${choices?.join(", ")}`;
  if (type === "boolean") return "true or false";
  if (type === "text") return "text";
  const noun = type === "integer" ? "an integer" : "a number";
  if (min !== undefined && max !== undefined) return `${noun} from ${min} to ${max}`;
  if (min !== undefined) return `${noun} of at least ${min}`;
  return max === undefined ? noun : `${noun} of at most ${max}`;
}

function convert(spec: Param, value: unknown): ParamValue | undefined {
  if (typeof value !== "string" && typeof value !== "number" && typeof value !== "boolean") return;
  const text = String(value);
  if (spec.type === "text") return text;
  if (spec.type === "choice") return spec.choices?.find((choice) => choice === text);
  if (spec.type === "boolean") return text === "true" ? true : text === "false" ? false : undefined;
  const x = text.trim() === "" ? NaN : Number(text);
  const wellFormed = spec.type === "integer" ? Number.isSafeInteger(x) : Number.isFinite(x);
  return wellFormed && x >= (spec.min ?? x) && x <= (spec.max ?? x) ? x : undefined;
}

/** Checks given values, which may be text, and fills in the defaults. `owner` is for errors. */
export function resolveParams<P extends Params>(
  owner: string,
  params: P,
  given: Readonly<Record<string, unknown>> = {},
): Values<P> {
  const values: Record<string, ParamValue> = {};
  for (const name in params) values[name] = params[name].default;
  for (const name in given) {
    if (given[name] === undefined) continue;
    if (!Object.hasOwn(params, name)) {
      const names = Object.keys(params).join(", ") || "none";
      throw new InputError(`${owner} has no parameter "${name}"; its parameters: ${names}`);
    }
    const value = convert(params[name], given[name]);
    if (value === undefined) {
      const wanted = describeParam(params[name]), actual = JSON.stringify(given[name]);
      throw new InputError(`Cannot set ${name} of ${owner}: got ${actual}, expected ${wanted}`);
    }
    values[name] = value;
  }
  return values as Values<P>;
}

/** The working precision of a verified method: see `Precision` in `core/ball/product/product.ts`. */
export function slicesParam(value = 2): Param<number> {
  const summary = "working precision: 1 is plain double, each further slice adds about 22 bits";
  return param.integer(value, summary, { min: 1, max: 5 });
}
