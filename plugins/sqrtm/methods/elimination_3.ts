/**
 * Elimination 3: the coefficients aₖ of the root and cᵢ of A satisfy Σₖ (−1)ᵏ aₖa₂ᵢ₋ₖ = cᵢ. Newton's
 * method solves these n equations, and one elimination step gives the root. The iterations and the
 * history are those of the equations, each divided by the size of its cᵢ.
 */
import {
  add,
  diagonal,
  EPSILON,
  fromBlocks,
  type Matrix,
  modulusAt,
  multiply,
  normFrobenius,
  scale,
  submatrix,
  subtract,
  tabulate,
  transpose,
  zeros,
} from "../../../core/linalg/dense/mod.ts";
import { solve } from "../../../core/linalg/factor/mod.ts";
import { defineMethod, failed } from "../../../core/plugin/mod.ts";
import {
  conclude,
  eliminate,
  type FloatingEquation,
  iterate,
  iterationParams,
} from "../../../engines/classical/mod.ts";
import { charpolyBy, charpolyParam } from "../../../engines/coefficients/mod.ts";
import { equationOf, firstCoefficients } from "../machinery/floating.ts";
import sqrtm from "../problem.ts";

/** The matrix of (−1)ᵏa₂ᵢ₋ₖ: times the column a it gives the sums, and it is half their Jacobian. */
function hurwitz(a: Matrix): Matrix {
  const plane = (data: Float64Array): Matrix =>
    tabulate(a.rows, a.rows, (i, k) => (k % 2 ? -1 : 1) * (data[2 * i - k] ?? 0));
  return { ...plane(a.re), im: a.im && plane(a.im).re };
}

function moduli(a: Matrix): Matrix {
  return tabulate(a.rows, a.cols, (i, j) => modulusAt(a, i * a.cols + j));
}

/** The reciprocal size of each cᵢ; for one that happens to vanish, that of its neighbors. */
function weightsOf(c: Matrix, norm: number): Matrix {
  const own = moduli(c).re, sizes = [1];
  for (let i = 1; i < own.length; i++) {
    const between = Math.sqrt(own[i - 1]) * Math.sqrt(own[i + 1] ?? 0);
    sizes.push(Math.max(own[i], between) || EPSILON * norm * sizes[i - 1] || 1);
  }
  return diagonal(sizes.map((size) => 1 / size));
}

export default defineMethod({
  problem: sqrtm,
  name: "elimination-3",
  kind: "approximation",
  summary: "Newton's method for the coefficients of the root, then one elimination step",
  citation: "Mahmood 1990, 4.5",
  params: { charpoly: charpolyParam(), ...iterationParams(200) },
  run(input, params) {
    const a = input.a.mid, n = a.rows;
    const target = charpolyBy(params.charpoly, a), first = firstCoefficients(input);
    if (typeof target === "string") return failed(target);
    if (typeof first === "string") return failed(first);
    const c = transpose(target), weights = weightsOf(c, normFrobenius(a));
    const sums: FloatingEquation = {
      residual: (p) => multiply(weights, subtract(multiply(hurwitz(p), p), c)),
      scale: (p) => normFrobenius(multiply(weights, multiply(moduli(hurwitz(p)), moduli(p)))),
    };
    const step = (p: Matrix, f: Matrix): Matrix | string => {
      const half = submatrix(multiply(weights, hurwitz(p)), { row: 1, col: 1, rows: n, cols: n });
      const d = solve(half, scale(submatrix(f, { row: 1, col: 0, rows: n, cols: 1 }), -0.5));
      return d ? add(p, fromBlocks([[zeros(1, 1)], [d]])) : "the Jacobian is singular";
    };
    const found = iterate(sums, { start: transpose(first), step }, params);
    if (found.status === "failed") {
      return { ...found, reason: `in the equations for the coefficients, ${found.reason}` };
    }
    const { iterations, history, notes } = found, course = { iterations, history, notes };
    const x = eliminate({ q: scale(a, -1) }, found.value);
    return typeof x === "string" ? failed(x, course) : conclude(equationOf(input), x, course);
  },
});
