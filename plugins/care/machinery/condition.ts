/** Byers's condition number K_C, between Arnold and Laub's K_A and the bound K_B. */
import {
  adjoint,
  type Matrix,
  multiply,
  normFrobenius,
  subtract,
} from "../../../core/linalg/dense/mod.ts";
import { adjointSchur, schur } from "../../../core/linalg/schur/mod.ts";
import {
  relativeSize,
  sandwich,
  sensitivity,
  sylvesterInverse,
  twoSided,
  weighted,
} from "../../../core/linalg/sylvester/mod.ts";
import type { Condition } from "../../../core/plugin/mod.ts";
import type { CareInput } from "../input.ts";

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
