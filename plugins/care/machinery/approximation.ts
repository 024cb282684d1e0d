/** Floating-point stabilizing solutions for the proof to start from. */
import {
  add,
  addIdentity,
  adjoint,
  type Matrix,
  normFrobenius,
  realPart,
  scale,
  zeros,
} from "../../../core/linalg/dense/mod.ts";
import { inverse } from "../../../core/linalg/factor/mod.ts";
import { hermitianPart } from "../../../core/linalg/hermitian/mod.ts";
import { schur, toComplexSchur } from "../../../core/linalg/schur/mod.ts";
import { doubled, flushedProduct } from "../../../engines/control/mod.ts";
import { graphOf } from "../../../engines/equations/mod.ts";
import type { CareInput } from "../input.ts";
import { hamiltonianOf } from "./equation.ts";

/** The shift over the typical eigenvalue: a factor that keeps it off those of simple matrices. */
const SHIFT = 1.37;

/** The structure-preserving doubling of Chu, Fan and Lin (2005), which is all n×n products. */
function byDoubling({ a: { mid: a }, g: { mid: g0 }, q: { mid: q } }: CareInput): Matrix | null {
  const typical = Math.hypot(normFrobenius(a), Math.sqrt(normFrobenius(g0) * normFrobenius(q)));
  const gamma = SHIFT * typical / Math.sqrt(a.rows), shifted = addIdentity(a, -gamma);
  const resolvent = inverse(shifted);
  const w = resolvent && inverse(add(adjoint(shifted), flushedProduct(q, resolvent, g0)));
  if (!w) return null;
  return doubled({
    e: addIdentity(scale(adjoint(w), 2 * gamma), 1),
    g: scale(flushedProduct(resolvent, g0, w), 2 * gamma),
    x: scale(flushedProduct(w, q, resolvent), 2 * gamma),
  });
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
