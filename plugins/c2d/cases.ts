import { addScaled, identity, type Matrix, multiply, scale } from "../../core/linalg/dense/mod.ts";
import type { Cases } from "../../core/plugin/mod.ts";
import { type Built, casesOf, type MatrixSampler } from "../../engines/equations/mod.ts";
import c2d from "./problem.ts";

/** 4!, the denominator of the last term. */
const DIVISOR = 24;

/** The matrix with its entries kept only where the row's index mod 4 is below the column's. */
function nilpotent({ rows, cols, re, im }: Matrix): Matrix {
  const keep = (x: number, at: number): number => Math.floor(at / cols) % 4 < at % cols % 4 ? x : 0;
  return { rows, cols, re: re.map(keep), im: im && im.map(keep) };
}

/** With A⁴ = 0 both series end. The time 3 and E = 3I cancel. */
function build({ n, general }: MatrixSampler): Built {
  const A = nilpotent(general()), B = general(), one = identity(n);
  const series = (coefficients: readonly number[]): Matrix =>
    coefficients.reduceRight((sum, c) => addScaled(multiply(A, sum), c, one), scale(one, 0));
  return {
    operands: { A, B, ...n === 2 && { E: scale(one, 3) } },
    options: { time: n === 2 ? "3" : "1" },
    solution: series([24, 24, 12, 4]),
    extras: { b: multiply(series([24, 12, 4, 1]), B) },
    divisor: DIVISOR,
  };
}

const cases: Cases = casesOf(c2d, build);
export default cases;
