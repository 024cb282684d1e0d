/** Byers's condition number K_C, between Arnold and Laub's K_A and the bound K_B. */
import { multiply, normFrobenius, subtract } from "../../core/linalg/arithmetic.ts";
import { adjoint, type Matrix } from "../../core/linalg/matrix.ts";
import { schur } from "../../core/linalg/schur.ts";
import { adjointSchur } from "../../core/linalg/schur_form.ts";
import {
  relativeSize,
  sandwich,
  sensitivity,
  sylvesterInverse,
  twoSided,
  weighted,
} from "../../core/linalg/sensitivity.ts";
import type { Condition } from "../../core/plugin/types.ts";
import type { CareInput } from "../equations/inputs.ts";

/** The relative condition number of a Hermitian solution x: see docs/conditioning.md. */
export function condition({ a, g, q }: CareInput, x: Matrix): Condition {
  const loop = schur(adjoint(subtract(a.mid, multiply(g.mid, x))));
  const inverse = sylvesterInverse(loop, loop && adjointSchur(loop));
  const { value, kind, parts, inverseNorm } = sensitivity(inverse, x, {
    A: { operand: a.mid, effect: twoSided(x) },
    G: { operand: g.mid, effect: sandwich(x, x) },
    Q: { operand: q.mid },
  });
  const weight = 2 * normFrobenius(a.mid) + normFrobenius(g.mid) * normFrobenius(x) +
    relativeSize(q.mid, x);
  return { value, kind, parts: { K_A: parts.Q, K_B: weighted(inverseNorm, weight), K_C: value } };
}
