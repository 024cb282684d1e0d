/** Floating-point stabilizing solutions for the proof to start from. */
import {
  add,
  addIdentity,
  adjoint,
  type Matrix,
  multiply,
  normFrobenius,
  realPart,
  scale,
  zeros,
} from "../../../core/linalg/dense/mod.ts";
import { inverse } from "../../../core/linalg/factor/mod.ts";
import { hermitianPart } from "../../../core/linalg/hermitian/mod.ts";
import { schur, toComplexSchur } from "../../../core/linalg/schur/mod.ts";
import { flush, graphOf } from "../../../engines/equations/mod.ts";
import type { CareInput } from "../input.ts";
import { hamiltonianOf } from "./equation.ts";

/** Each step squares the Cayley transform: after these, any eigenvalue off the axis has decayed. */
const MAX_DOUBLINGS = 60;
/** The shift over the typical eigenvalue: a factor that keeps it off those of simple matrices. */
const SHIFT = 1.37;
/** Norms of that power. The error of X is about its square. */
const POWER = { converged: 1e-7, diverged: 1e100 };

function product(...factors: Matrix[]): Matrix {
  return factors.reduce((p, q) => flush(multiply(p, q)));
}

/** The structure-preserving doubling of Chu, Fan and Lin (2005), which is all n×n products. */
function byDoubling({ a: { mid: a }, g: { mid: g0 }, q: { mid: q } }: CareInput): Matrix | null {
  const typical = Math.hypot(normFrobenius(a), Math.sqrt(normFrobenius(g0) * normFrobenius(q)));
  const gamma = SHIFT * typical / Math.sqrt(a.rows), shifted = addIdentity(a, -gamma);
  const resolvent = inverse(shifted);
  const w = resolvent && inverse(add(adjoint(shifted), product(q, resolvent, g0)));
  if (!w) return null;
  let e = addIdentity(scale(adjoint(w), 2 * gamma), 1);
  let g = scale(product(resolvent, g0, w), 2 * gamma),
    x = scale(product(w, q, resolvent), 2 * gamma);
  for (let step = 0; step < MAX_DOUBLINGS && normFrobenius(e) < POWER.diverged; step++) {
    if (normFrobenius(e) < POWER.converged) return hermitianPart(x);
    const t = inverse(addIdentity(product(g, x), 1));
    if (!t) return null;
    const te = product(flush(t), e), back = adjoint(e);
    g = hermitianPart(add(g, product(e, t, g, back)));
    x = hermitianPart(add(x, product(back, x, te)));
    e = product(e, te);
  }
  return null;
}

/** Laub's method: the stable invariant subspace of the Hamiltonian is the graph of X. */
export function bySchur(input: CareInput): Matrix | null {
  const form = schur(hamiltonianOf(input)), stable = (re: number): boolean => re < 0;
  const x = form && (graphOf(form, stable) ?? graphOf(toComplexSchur(form), stable));
  return x && hermitianPart(form.t.im ? x : realPart(x));
}

/** The fast way first, then one that needs no detectability. */
export function* stabilizingSolutions(input: CareInput): Iterable<Matrix | null> {
  const { q } = input;
  if (normFrobenius(q.mid) === 0) yield zeros(q.rows, q.cols);
  else yield byDoubling(input);
  yield bySchur(input);
}
