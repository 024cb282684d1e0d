/** The sensitivity of a solvent to each of A, B and C. */
import { type Matrix, multiply } from "../../../core/linalg/dense/mod.ts";
import { sandwich, sensitivity } from "../../../core/linalg/sylvester/mod.ts";
import type { Condition } from "../../../core/plugin/mod.ts";
import type { QmeInput } from "../input.ts";
import { derivativeInverse } from "./derivative.ts";

/** The relative condition number of the solvent x: see docs/conditioning.md. */
export function condition(input: QmeInput, x: Matrix): Condition {
  const { value, kind, parts } = sensitivity(derivativeInverse(input, x), x, {
    A: { operand: input.a.mid, effect: sandwich(null, multiply(x, x)) },
    B: { operand: input.b.mid, effect: sandwich(null, x) },
    C: { operand: input.c.mid },
  });
  return { value, kind, parts };
}
