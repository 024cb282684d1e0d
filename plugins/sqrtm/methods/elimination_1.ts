/**
 * Elimination 1: the iterated elimination method for the quadratic with P = 0 and Q = −A. On the
 * Schur form A = UTUᴴ (4.71) every iterate is triangular, and its polynomial is read off its diagonal.
 */
import {
  adjoint,
  entryAt,
  type Matrix,
  multiply,
  realPart,
  scale,
} from "../../../core/linalg/dense/mod.ts";
import { complexSchur } from "../../../core/linalg/schur/mod.ts";
import { defineMethod, failed } from "../../../core/plugin/mod.ts";
import {
  canIterate,
  conclude,
  eliminate,
  iterate,
  iterateElimination,
  iterationParams,
  quadratic,
} from "../../../engines/classical/mod.ts";
import { charpolyParam, fromRoots, toRow } from "../../../engines/coefficients/mod.ts";
import { equationOf, firstCoefficients, NO_SCHUR_FORM } from "../machinery/floating.ts";
import sqrtm from "../problem.ts";

/** The linear rate is near 1 for a wide spectrum. */
const MOST_STEPS = 1000;

/** On A itself. */
export const elimination1 = defineMethod({
  problem: sqrtm,
  name: "elimination-1",
  kind: "approximation",
  summary:
    "alternates the elimination step with the characteristic polynomial; linear, O(n⁴) a step",
  citation: "Mahmood 1990, 4.5",
  params: { charpoly: charpolyParam(), ...iterationParams(MOST_STEPS) },
  applies: ({ a }) => canIterate(a.rows),
  run(input, params) {
    const monic = { q: scale(input.a.mid, -1) }, first = firstCoefficients(input);
    return iterateElimination(equationOf(input), { monic, first }, params);
  },
});

function diagonalPolynomial(x: Matrix): Matrix {
  const roots = Array.from({ length: x.rows }, (_, i) => entryAt(x, i * x.cols + i));
  return toRow(fromRoots(roots), x.im !== null);
}

/** On the triangular factor of A's Schur form. */
export const elimination1Schur = defineMethod({
  problem: sqrtm,
  name: "elimination-1-schur",
  kind: "approximation",
  summary: "elimination-1 on the triangular factor of the Schur form",
  citation: "Mahmood 1990, (4.71)",
  params: iterationParams(MOST_STEPS),
  applies: ({ a }) => canIterate(a.rows),
  run(input, limits) {
    const form = complexSchur(input.a.mid);
    if (!form) return failed(NO_SCHUR_FORM);
    const monic = { q: scale(form.t, -1) }, start = eliminate(monic, firstCoefficients(input));
    if (typeof start === "string") return failed(start);
    const step = (x: Matrix): Matrix | string => eliminate(monic, diagonalPolynomial(x));
    const found = iterate(quadratic({ constant: monic.q }), { start, step }, limits);
    if (found.status === "failed") return found;
    const { value, iterations, history, notes } = found;
    const x = multiply(multiply(form.q, value), adjoint(form.q));
    const root = input.a.isComplex ? x : realPart(x);
    return conclude(equationOf(input), root, { iterations, history, notes });
  },
});
