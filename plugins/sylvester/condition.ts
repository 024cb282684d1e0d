/** The equation is its own derivative: D ↦ AD + DB. */
import type { Matrix } from "../../core/linalg/matrix.ts";
import { schur } from "../../core/linalg/schur.ts";
import { sandwich, sensitivity, sylvesterInverse } from "../../core/linalg/sensitivity.ts";
import type { Condition } from "../../core/plugin/types.ts";
import type { SylvesterInput } from "../equations/inputs.ts";

/** The relative condition number of the solution x: see docs/conditioning.md. */
export function condition({ a, b, c }: SylvesterInput, x: Matrix): Condition {
  const { value, kind, parts } = sensitivity(sylvesterInverse(schur(a.mid), schur(b.mid)), x, {
    A: { operand: a.mid, effect: sandwich(null, x) },
    B: { operand: b.mid, effect: sandwich(x, null) },
    C: { operand: c.mid },
  });
  return { value, kind, parts };
}
