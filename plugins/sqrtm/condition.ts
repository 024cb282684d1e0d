/** The derivative of X² is D ↦ XD + DX. */
import type { Matrix } from "../../core/linalg/matrix.ts";
import { schur } from "../../core/linalg/schur.ts";
import { sensitivity, sylvesterInverse } from "../../core/linalg/sensitivity.ts";
import type { Condition } from "../../core/plugin/types.ts";
import type { SqrtmInput } from "../equations/inputs.ts";

/** The relative condition number of the root x: see docs/conditioning.md. */
export function condition({ a }: SqrtmInput, x: Matrix): Condition {
  const form = schur(x);
  const { value, kind } = sensitivity(sylvesterInverse(form, form), x, { A: { operand: a.mid } });
  return { value, kind };
}
