/**
 * Directed bounds of operations on doubles. Write radii with these, never with bare arithmetic.
 *
 * @example
 * ```ts
 * import assert from "node:assert/strict";
 * import { bound } from "verimat";
 *
 * assert(bound.divDown(1, 3) < 1 / 3 && 1 / 3 < bound.divUp(1, 3));
 * ```
 *
 * @module
 */
export {
  addDown,
  addUp,
  divDown,
  divUp,
  hypotDown,
  hypotUp,
  mulDown,
  mulUp,
  powUp,
  sqrtDown,
  sqrtUp,
  subDown,
  subUp,
} from "../core/ball/scalar/rounding.ts";
