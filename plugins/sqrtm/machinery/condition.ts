/** The derivative of X² is D ↦ XD + DX. */
import type { Matrix } from "../../../core/linalg/dense/mod.ts";
import { schur } from "../../../core/linalg/schur/mod.ts";
import { sensitivity, sylvesterInverse } from "../../../core/linalg/sylvester/mod.ts";
import type { Condition } from "../../../core/plugin/mod.ts";
import type { SqrtmInput } from "../input.ts";

/** The relative condition number of the root x: see docs/conditioning.md. */
export function condition({ a }: SqrtmInput, x: Matrix): Condition {
  const form = schur(x);
  const { value, kind } = sensitivity(sylvesterInverse(form, form), x, { A: { operand: a.mid } });
  return { value, kind };
}
