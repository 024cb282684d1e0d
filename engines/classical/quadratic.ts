/** Quadratic matrix functions, which cover the quadratic equation, the root and Riccati's. */
import { add, adjoint, type Matrix, multiply } from "../../core/linalg/dense/mod.ts";
import { type FloatingEquation, termSize } from "./acceptance.ts";

/** F(X) = outer·X·inner·X + left·X + X·right + constant. Absent factors are I, absent terms 0. */
export interface Terms {
  readonly outer?: Matrix;
  readonly inner?: Matrix;
  readonly left?: Matrix;
  readonly right?: Matrix;
  readonly constant: Matrix;
}

/** An equation with F(X + D) = F(X) + derivative(X, D) + curvature(D). */
export interface Quadratic extends FloatingEquation {
  derivative(x: Matrix, d: Matrix): Matrix;
  curvature(d: Matrix): Matrix;
  /** The adjoint of the derivative at X, applied to f: for f = F(X), the gradient of ½‖F‖². */
  gradient(x: Matrix, f: Matrix): Matrix;
  /** The part of `gradient` that is linear in its first argument. */
  bending(d: Matrix, f: Matrix): Matrix;
  /** Whether a coefficient is complex. */
  readonly complex: boolean;
}

type Optional = Matrix | undefined;

function present(factors: readonly Optional[]): Matrix[] {
  return factors.filter((factor) => factor !== undefined);
}

function product(...factors: readonly Optional[]): Matrix {
  return present(factors).reduce((p, q) => multiply(p, q));
}

function sum(...terms: readonly Optional[]): Matrix {
  return present(terms).reduce((p, q) => add(p, q));
}

/** The equation with these terms. `reject` is that of `FloatingEquation`. */
export function quadratic(terms: Terms, reject?: FloatingEquation["reject"]): Quadratic {
  const { outer, inner, left, right, constant } = terms;
  const linear = (x: Matrix): Optional[] => [left && product(left, x), right && product(x, right)];
  const curvature = (d: Matrix): Matrix => product(outer, d, inner, d);
  const bending = (d: Matrix, f: Matrix): Matrix =>
    add(
      product(adjoint(product(outer, d, inner)), f),
      product(outer && adjoint(outer), f, adjoint(product(inner, d))),
    );
  return {
    residual: (x: Matrix): Matrix => sum(curvature(x), ...linear(x), constant),
    scale: (x: Matrix): number =>
      termSize(...present([outer, x, inner, x])) + termSize(constant) +
      (left ? termSize(left, x) : 0) + (right ? termSize(x, right) : 0),
    derivative: (x: Matrix, d: Matrix): Matrix =>
      sum(product(outer, x, inner, d), product(outer, d, inner, x), ...linear(d)),
    gradient: (x: Matrix, f: Matrix): Matrix =>
      sum(bending(x, f), left && product(adjoint(left), f), right && product(f, adjoint(right))),
    curvature,
    bending,
    reject,
    complex: present([outer, inner, left, right, constant]).some(({ im }) => im),
  };
}
