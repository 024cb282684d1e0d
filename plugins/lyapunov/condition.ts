/** As for the Sylvester equation, but a change of A acts on both sides at once. */
import type { Matrix } from "../../core/linalg/matrix.ts";
import { schur } from "../../core/linalg/schur.ts";
import { adjointSchur } from "../../core/linalg/schur_form.ts";
import { sensitivity, sylvesterInverse, twoSided } from "../../core/linalg/sensitivity.ts";
import type { Condition } from "../../core/plugin/types.ts";
import type { LyapunovInput } from "../equations/inputs.ts";

/** The relative condition number of the solution x: see docs/conditioning.md. */
export function condition({ a, c }: LyapunovInput, x: Matrix): Condition {
  const form = schur(a.mid), inverse = sylvesterInverse(form, form && adjointSchur(form));
  const { value, kind, parts } = sensitivity(inverse, x, {
    A: { operand: a.mid, effect: twoSided(x) },
    C: { operand: c.mid },
  });
  return { value, kind, parts };
}
