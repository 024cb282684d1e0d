/** Floating-point square roots for the proof to start from. */
import {
  add,
  addIdentity,
  adjoint,
  type Matrix,
  multiply,
  normFrobenius,
  scale,
} from "../../../core/linalg/dense/mod.ts";
import { logAbsDeterminant, lu, luInverse } from "../../../core/linalg/factor/mod.ts";
import { schur } from "../../../core/linalg/schur/mod.ts";
import { sqrtTriangular } from "../../../core/linalg/sylvester/mod.ts";
import { flush } from "../../../engines/equations/mod.ts";
import type { SqrtmInput } from "../input.ts";

const MAX_STEPS = 24;

/** The product form of Denman and Beavers's iteration, scaled by determinants: M → I, Y → √A. */
function byProducts(a: Matrix): Matrix | null {
  const n = a.rows;
  let m = a, y = a;
  for (let step = 0; step < MAX_STEPS; step++) {
    const distance = normFrobenius(addIdentity(m, -1)), factors = lu(m);
    if (!factors) return null;
    const mu = distance < 0.01 ? 1 : Math.exp(-logAbsDeterminant(factors) / (2 * n));
    const inverse = flush(scale(luInverse(factors), 1 / (mu * mu)));
    y = flush(scale(multiply(y, addIdentity(inverse, 1)), mu / 2));
    if (distance < 1e-7) return y;
    m = addIdentity(scale(add(scale(m, mu * mu), inverse), 0.25), 0.5);
  }
  return null;
}

function bySchur(a: Matrix): Matrix | null {
  const form = schur(a), root = form && sqrtTriangular(form.t);
  return root && multiply(multiply(form.q, root), adjoint(form.q));
}

/** The fast way first, then the stable one. For real A only real roots can be principal. */
export function* principalRoots({ a }: SqrtmInput): Iterable<Matrix | null> {
  yield byProducts(a.mid);
  const root = bySchur(a.mid);
  if (a.isComplex || !root?.im) yield root;
}
