/** The functions that a formula may call, under the names that people write. */
import { FUNCTIONS, PAIR_FUNCTIONS } from "../ball/autodiff/mod.ts";

/** All of them, by their own names. */
export const CALLABLE = [...FUNCTIONS, ...PAIR_FUNCTIONS] as const;

/** What NumPy and Python's `math` call them. */
const ALIASES: ReadonlyMap<string, string> = new Map(Object.entries({
  absolute: "abs",
  fabs: "abs",
  arcsin: "asin",
  arccos: "acos",
  arctan: "atan",
  arctan2: "atan2",
  minimum: "min",
  maximum: "max",
}));

/** The modules that may stand before a built-in name, as in `np.sin`. */
export const MODULES: readonly string[] = ["np", "numpy", "math"];

/** The names that cannot be declared. The other functions' can: `max` is a likely constant. */
export const RESERVED: readonly string[] = "pi π sqrt exp log sin cos tan atan sinh cosh tanh"
  .split(" ");

/** The function that a name stands for, in any letter case. */
export function functionNamed(text: string): typeof CALLABLE[number] | undefined {
  const plain = text.toLowerCase(), name = ALIASES.get(plain) ?? plain;
  return CALLABLE.find((known) => known === name);
}
