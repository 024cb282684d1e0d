import {
  add,
  addIdentity,
  adjoint,
  identity,
  type Matrix,
  multiply,
  subtract,
  zeros,
} from "../../core/linalg/dense/mod.ts";
import type { Cases } from "../../core/plugin/mod.ts";
import { type Built, casesOf, type MatrixSampler } from "../../engines/equations/mod.ts";
import dare from "./problem.ts";

/** X and the gain K are drawn with the stable closed loop LE, and S and Q are made to fit. */
function build({ n, general, hermitian, contraction }: MatrixSampler): Built {
  const E = n === 2 ? addIdentity(contraction(), 1) : identity(n),
    x = addIdentity(hermitian(), 2 * n);
  const loop = multiply(contraction(), E), gain = contraction();
  const B = addIdentity(n > 1 ? contraction() : zeros(1, 1), 1);
  const R = n === 4 ? zeros(n, n) : general(), weight = multiply(adjoint(R), R);
  const form = (left: Matrix, right: Matrix): Matrix => multiply(adjoint(left), multiply(x, right));
  const A = add(loop, multiply(B, gain)),
    S = subtract(multiply(adjoint(gain), weight), form(loop, B));
  const Q = add(subtract(form(E, E), form(A, loop)), multiply(S, gain));
  return { operands: { A, B, Q, R: weight, S, E }, solution: x, extras: { gain } };
}

const cases: Cases = casesOf(dare, build);
export default cases;
