/** Constant formulas, such as `pi/20` or `sqrt(2)`. */
import type { Ball } from "../ball/scalar/mod.ts";
import { Parser, Scope } from "./expression.ts";
import type { Snippet } from "./scanner.ts";

/**
 * A ball around the exact value of a formula without unknowns, in which each decimal stands for
 * itself. Nothing is run as code. Throws `InputError` with the snippet's place.
 */
export function encloseConstant(snippet: Snippet): Ball {
  const scope = new Scope("a constant may hold numbers, pi and functions");
  return new Parser(snippet, scope).whole((parser) => parser.constant("the value"));
}
