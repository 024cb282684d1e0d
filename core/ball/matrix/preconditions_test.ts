import assert from "node:assert/strict";
import { fromRows } from "../../linalg/dense/matrix.ts";
import { multiply } from "../product/product.ts";
import { powUp } from "../scalar/rounding.ts";
import { lowerOf, mignitudeOf, upperOf } from "../scalar/scalar.ts";
import { BallMatrix } from "./ball_matrix.ts";
import { productUp } from "./nonnegative.ts";
import { scaleByDiagonals, scaleByPow2 } from "./scaling.ts";
import { widen } from "./sets.ts";
import { entry, fromBlocks, select, submatrix } from "./shape.ts";

const point = (rows) => BallMatrix.exact(fromRows(rows));

Deno.test("a power that repeated products do not bound is unknown", () => {
  for (const [a, k] of [[0.25, 0.5], [0.5, -1], [-3, 2], [2, NaN], [NaN, 0]]) {
    assert.ok(Number.isNaN(powUp(a, k)), `${a}^${k}`);
  }
  assert.deepEqual([powUp(0, 0), powUp(0, 3)], [1, 0]);
});

Deno.test("a midpoint that has overflowed bounds nothing from its own side", () => {
  const x = scaleByPow2(point([[2, -2]]), 1023), [above, below] = [entry(x, 0, 0), entry(x, 0, 1)];
  const bounds = [lowerOf(above), upperOf(below), mignitudeOf(above), mignitudeOf(below)];
  assert.deepEqual(bounds, [NaN, NaN, NaN, NaN]);
});

Deno.test("complex numbers are refused as radii, not cut to their real parts", () => {
  const i = fromRows([[0]], [[1]]), one = fromRows([[1]]);
  assert.throws(() => productUp(i, one), /complex/);
  assert.throws(() => productUp(one, i), /complex/);
  assert.throws(() => widen(point([[1]]), i), /complex/);
});

Deno.test("entries outside a matrix, and blocks that do not fit, are refused", () => {
  const a = point([[1, 2], [3, 4]]);
  assert.throws(() => submatrix(a, { row: 0, col: 1, rows: 1, cols: 2 }), /index 2/);
  assert.throws(() => submatrix(a, { row: 1, col: 0, rows: 2, cols: 1 }), /index 2/);
  assert.throws(() => select(a, [0], [2]), /index 2/);
  assert.throws(() => select(a, [-1], [0]), /index -1/);
  assert.throws(() => fromBlocks([[a], [point([[5]])]]), /do not fit/);
  assert.throws(() => fromBlocks([[a, point([[5]])]]), /do not fit/);
  assert.deepEqual([...fromBlocks([[a], [point([[5]]), point([[6]])]]).mid.re], [1, 2, 3, 4, 5, 6]);
});

Deno.test("an exponent that is no integer is refused, not cut to one", () => {
  const a = point([[3]]);
  for (const e of [0.5, -1.5, NaN]) {
    assert.throws(() => scaleByPow2(a, e), /no integer/);
    assert.throws(() => scaleByDiagonals(a, [0], [e]), /no integer/);
  }
  assert.equal(scaleByDiagonals(a, [2000], [-1999]).mid.re[0], 6);
});

Deno.test("a product that is not square cannot be called Hermitian", () => {
  const options = { hermitian: true };
  assert.throws(() => multiply(point([[1]]), point([[1, 2]]), options), /1×2 product/);
});
