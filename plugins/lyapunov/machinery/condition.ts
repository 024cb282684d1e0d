/** As for the Sylvester equation, but a change of A acts on both sides at once. */
import type { Matrix } from "../../../core/linalg/dense/mod.ts";
import { adjointSchur, schur } from "../../../core/linalg/schur/mod.ts";
import { sensitivity, sylvesterInverse, twoSided } from "../../../core/linalg/sylvester/mod.ts";
import type { Condition } from "../../../core/plugin/mod.ts";
import type { LyapunovInput } from "../input.ts";

/** The relative condition number of the solution x: see docs/conditioning.md. */
export function condition({ a, c }: LyapunovInput, x: Matrix): Condition {
  const form = schur(a.mid), inverse = sylvesterInverse(form, form && adjointSchur(form));
  const { value, kind, parts } = sensitivity(inverse, x, {
    A: { operand: a.mid, effect: twoSided(x) },
    C: { operand: c.mid },
  });
  return { value, kind, parts };
}
