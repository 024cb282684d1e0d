/** The named methods as further routes for `auto`. */
import type { BallMatrix } from "../../../core/ball/matrix/mod.ts";
import { type Method, runMethod } from "../../../core/plugin/mod.ts";
import named from "../methods/mod.ts";

/** Methods that cost many inverses or O(n⁴), and the order up to which they are worth it. */
const COSTLY = /^(contour|ver)/, COSTLY_ORDER = 40;

/** The enclosures of the named methods that succeed. */
export function* namedEnclosures(a: BallMatrix): Generator<BallMatrix> {
  for (const method of named as Method[]) {
    if (method.kind !== "enclosure" || (a.rows > COSTLY_ORDER && COSTLY.test(method.name))) {
      continue;
    }
    const { outcome } = runMethod(method, { a });
    if (outcome.status === "verified") yield outcome.value;
  }
}
