/**
 * Krawczyk's test for one eigenpair. Near (λ, v), with vₖ held fixed, let y hold the correction of
 * v and, in place k, that of λ. If J is A − λI with −v as column k, R is any nonsingular matrix, and
 *
 *     K = −R (A − λI) v + (I − RJ) Y + R (Yₖ Y)
 *
 * lies in the interior of a set Y around zero, then K holds the correction to an exact eigenpair.
 */
import {
  add,
  addIdentity,
  aroundZero,
  BallMatrix,
  fromBlocks,
  hadamard,
  isInside,
  magnitude,
  negate,
  select,
  subtract,
  widen,
} from "../../../core/ball/matrix/mod.ts";
import { multiply, type Precision } from "../../../core/ball/product/mod.ts";
import { pow2 } from "../../../core/ball/scalar/mod.ts";
import { identity, maxAbs, modulusAt, scale } from "../../../core/linalg/dense/mod.ts";
import { inverse } from "../../../core/linalg/factor/mod.ts";

const ATTEMPTS = 8;
/** Keeps Y open where K is exactly zero. Its square is still a normal number. */
const FLOOR = pow2(-400);
const PLAIN = { slices: 1 };

/** An eigenvalue, as a 1×1 matrix, and its eigenvector. */
export interface Eigenpair {
  readonly value: BallMatrix;
  readonly vector: BallMatrix;
}

/** Encloses an eigenpair of each member of A near a point pair, or gives null. */
export function encloseEigenpair(
  a: BallMatrix,
  { value, vector }: Eigenpair,
  precision: Precision,
): Eigenpair | null {
  const n = a.rows, all = Array.from({ length: n }, (_, i) => i), largest = maxAbs(vector.mid);
  const k = all.findIndex((i) => modulusAt(vector.mid, i) === largest);
  const kFromBorder = all.map((i) => i === k ? n : i);
  const shifted = subtract(a, hadamard(BallMatrix.exact(identity(n)), value));
  const jacobian = select(fromBlocks([[shifted, negate(vector)]]), all, kFromBorder);
  const approximateInverse = inverse(jacobian.mid);
  if (!approximateInverse) return null;
  const r = BallMatrix.exact(approximateInverse);
  const newton = negate(multiply(r, multiply(shifted, vector, precision), PLAIN));
  const contraction = addIdentity(negate(multiply(r, jacobian, PLAIN)), 1);
  let image = newton;
  for (let attempt = 0; attempt < ATTEMPTS && image.isFinite(); attempt++) {
    const y = widen(aroundZero(scale(magnitude(image), 1.25), newton.isComplex), FLOOR);
    const quadratic = multiply(r, hadamard(y, select(y, [k], [0])), PLAIN);
    image = add(newton, add(multiply(contraction, y, PLAIN), quadratic));
    if (!isInside(image, y)) continue;
    const step = select(fromBlocks([[image], [BallMatrix.zeros(1, 1)]]), kFromBorder, [0]);
    return { value: add(value, select(image, [k], [0])), vector: add(vector, step) };
  }
  return null;
}
