/** The equation is its own derivative: D ↦ AD + DB. */
import type { Matrix } from "../../../core/linalg/dense/mod.ts";
import { schur } from "../../../core/linalg/schur/mod.ts";
import { sandwich, sensitivity, sylvesterInverse } from "../../../core/linalg/sylvester/mod.ts";
import type { Condition } from "../../../core/plugin/mod.ts";
import type { SylvesterInput } from "../../../engines/equations/mod.ts";

/** The relative condition number of the solution x: see docs/conditioning.md. */
export function condition({ a, b, c }: SylvesterInput, x: Matrix): Condition {
  const { value, kind, parts } = sensitivity(sylvesterInverse(schur(a.mid), schur(b.mid)), x, {
    A: { operand: a.mid, effect: sandwich(null, x) },
    B: { operand: b.mid, effect: sandwich(x, null) },
    C: { operand: c.mid },
  });
  return { value, kind, parts };
}
