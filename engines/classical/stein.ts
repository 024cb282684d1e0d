/** Stein's equation, as the unverified methods judge an answer to it. */
import {
  adjoint,
  isHermitian,
  type Matrix,
  multiply,
  subtract,
} from "../../core/linalg/dense/mod.ts";
import { hermitianPart } from "../../core/linalg/hermitian/mod.ts";
import { schur } from "../../core/linalg/schur/mod.ts";
import { steinSolver } from "../../core/linalg/sylvester/mod.ts";
import type { Approximation, Failure } from "../../core/plugin/mod.ts";
import { termSize } from "./acceptance.ts";
import { judgeLinear } from "./sylvester_judge.ts";

/** X − AXAᴴ − C. */
export function steinResidual(a: Matrix, c: Matrix, x: Matrix): Matrix {
  return subtract(subtract(x, multiply(multiply(a, x), adjoint(a))), c);
}

/** The solution of X − AXAᴴ = C by Bartels and Stewart. A Hermitian C gives an exactly Hermitian X. */
export function approximateStein(a: Matrix, c: Matrix): Approximation | Failure {
  const form = schur(a), x = form && steinSolver(form)(c);
  return judgeLinear({
    residual: (x) => steinResidual(a, c, x),
    scale: (x) => termSize(x) + termSize(a, x, adjoint(a)) + termSize(c),
    constant: c,
    singularity: "two eigenvalues have the product 1",
  }, x && isHermitian(c) ? hermitianPart(x) : x);
}
