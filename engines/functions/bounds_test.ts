/** Inputs on which each error term is all that keeps the true value inside. */
import assert from "node:assert/strict";
import { BallMatrix, widen } from "../../core/ball/matrix/mod.ts";
import { diagonal, fromRows } from "../../core/linalg/dense/mod.ts";
import * as oracle from "../../tests/oracle/exact.ts";
import * as truth from "../../tests/oracle/functions.ts";
import * as long from "../../tests/oracle/long.ts";
import { LOGARITHM, SIGN } from "./mod.ts";
import { sumSeries } from "./series.ts";

const effort = { precision: { slices: 2 }, steps: 0 }, GEOMETRIC = () => [1n, 1n];
const exactly = (...parts) => BallMatrix.exact(fromRows(...parts));

Deno.test("the tail of a series covers the geometric one, also where the norms are not monotone", () => {
  const inputs = [[[0.49]], [[0.7]], [[0.124]], [[0.4, 1e3], [0, 0.4]], [[0, 1e9], [1e-12, 0]]];
  for (const rows of inputs) {
    const z = exactly(rows), unit = oracle.identity(z.rows);
    const sum = oracle.solve(oracle.subtract(unit, oracle.exact(z.mid)), unit);
    for (const slices of [2, 8]) {
      const value = sumSeries(z, GEOMETRIC, { slices });
      if (rows[0][0] !== 0.7 || value) long.assertContains(value, sum);
    }
  }
  assert.equal(sumSeries(exactly([[1]]), GEOMETRIC, { slices: 2 }), null);
});

Deno.test("the bounds for a nearly diagonal matrix hold where the coupling is strong", () => {
  const cases = [
    [SIGN, truth.sign, exactly([[1, 0.1], [-0.1, -1]], [[0, 0], [0, 0]])],
    [SIGN, truth.sign, exactly([[1, 0.7], [-0.7, -1]], [[0, 0], [0, 0]])],
    [SIGN, truth.sign, exactly([[1, 0.01], [0.01, -1]])],
    [LOGARITHM, truth.logarithm, exactly([[-9, 0.1], [0.1, -9]], [[1, 0], [0, -1]])],
    [LOGARITHM, truth.logarithm, exactly([[-9, 0.7], [0.7, -9]], [[1, 0], [0, -1]])],
    [LOGARITHM, truth.logarithm, exactly([[0.25, 0.01], [0, 0.25]])],
    [LOGARITHM, truth.logarithm, exactly([[-3, 2], [-0.5, -3]])],
  ];
  for (const [f, reference, t] of cases) {
    const { value, slack } = reference(oracle.exact(t.mid));
    oracle.assertContains(f.nearDiagonal(t, effort), value, slack);
  }
});

Deno.test("a nearly diagonal matrix that may reach the cut is not proved", () => {
  assert.equal(LOGARITHM.nearDiagonal(exactly([[1, 1], [1, 1]]), effort), null);
  assert.equal(LOGARITHM.nearDiagonal(exactly([[1, 0], [0, -1]]), effort), null);
  assert.equal(SIGN.nearDiagonal(widen(BallMatrix.exact(diagonal([1])), 1), effort), null);
});
