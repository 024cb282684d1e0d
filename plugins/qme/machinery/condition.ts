/**
 * The derivative is D ↦ MD + ADX with M = AX + B, where A and X may both be singular. For a shift σ
 * that makes P = M + σA and Y = X − σI regular, it is D ↦ P(P⁻¹A·D + D·Y⁻¹)Y: a Sylvester operator
 * between two products.
 */
import {
  add,
  addIdentity,
  addScaled,
  type Matrix,
  multiply,
  norm1,
} from "../../../core/linalg/dense/mod.ts";
import { inverse } from "../../../core/linalg/factor/mod.ts";
import { schur } from "../../../core/linalg/schur/mod.ts";
import {
  compose,
  type LinearMap,
  sandwich,
  sensitivity,
  sylvesterInverse,
} from "../../../core/linalg/sylvester/mod.ts";
import type { Condition } from "../../../core/plugin/mod.ts";
import type { QmeInput } from "../../../engines/equations/mod.ts";

/** In units of ‖X‖₁, so that Y is well conditioned. The one with the least ‖P⁻¹‖ is taken. */
const SHIFTS = [1.7, -1.9, 3.1];

function derivativeInverse(a: Matrix, m: Matrix, x: Matrix): LinearMap | null {
  const unit = norm1(x) || 1;
  const [best] = SHIFTS.flatMap((factor) => {
    const left = inverse(addScaled(m, factor * unit, a));
    return left ? [{ left, shift: factor * unit, norm: norm1(left) }] : [];
  }).sort((p, q) => p.norm - q.norm);
  const right = best && inverse(addIdentity(x, -best.shift));
  const middle = right && sylvesterInverse(schur(multiply(best.left, a)), schur(right));
  return middle ? compose(middle, sandwich(best.left, right)) : null;
}

/** The relative condition number of the solvent x: see docs/conditioning.md. */
export function condition({ a, b, c }: QmeInput, x: Matrix): Condition {
  const solver = derivativeInverse(a.mid, add(multiply(a.mid, x), b.mid), x);
  const { value, kind, parts } = sensitivity(solver, x, {
    A: { operand: a.mid, effect: sandwich(null, multiply(x, x)) },
    B: { operand: b.mid, effect: sandwich(null, x) },
    C: { operand: c.mid },
  });
  return { value, kind, parts };
}
