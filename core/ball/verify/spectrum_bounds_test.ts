/** Matrices on which a floating-point factorization succeeds and is wrong. */
import assert from "node:assert/strict";
import { assertReaches, balls, U } from "../../../tests/bounds.ts";
import { drawBand } from "../../../tests/oracle/band.ts";
import * as oracle from "../../../tests/oracle/exact.ts";
import { fromRows, identity, tabulate } from "../../linalg/dense/matrix.ts";
import { inverse as approximateInverse } from "../../linalg/factor/lu.ts";
import { BallMatrix } from "../matrix/ball_matrix.ts";
import { aroundZero } from "../matrix/sets.ts";
import { leastSingularValueDown } from "../sparse/band_bound.ts";
import { comparisonBound, reduce } from "./comparison.ts";
import { isPositiveDefinite } from "./spectrum.ts";

Deno.test("Cholesky's method drops every update that makes the matrix indefinite", () => {
  // One pivot of weight, k with the tiny couplings ±v, and a block of order m that absorbs v².
  // The kernel sums 24 terms at a time, and only within those are the small ones dropped.
  const k = 23, m = 168, n = 1 + k + m, v = Math.sqrt(0.95 * U), sign = (i) => i % 2 ? 1 : -1;
  const matrix = (shift) =>
    tabulate(n, n, (row, col) => {
      const i = Math.min(row, col), j = Math.max(row, col);
      if (j <= k) return Number(i === j);
      return i > k ? 3.0625 + (i === j ? shift : 0) : i === 0 ? 1.25 : sign(j) * v;
    });
  const a = matrix(3072 * U),
    x = oracle.exact(tabulate(n, 1, (i) => i > k ? sign(i) : i && -v * m));
  assert.ok(oracle.multiply(oracle.adjoint(x), oracle.multiply(oracle.exact(a), x)).re[0] < 0n);
  assert.ok(!isPositiveDefinite(BallMatrix.exact(a)));
  assert.ok(isPositiveDefinite(BallMatrix.exact(matrix(2 ** -30))));
});

Deno.test("a singular value at the level of the extended precision is not overestimated", () => {
  // Of odd order and with a zero diagonal each would be singular, so d is an eigenvalue. Yet the
  // factorization succeeds with a shift above d².
  const cases = [
    [2 ** -48, [1.3, 2.1, 0.2, 2], 2 ** -17],
    [2 ** -46, [0.6, 2.2, 2.7, 0.6, 2.8, 0.9, 1.8, 2.3], 2 ** -21],
  ];
  for (const [d, beside, excess] of cases) {
    const entry = (i, j) => i === j ? d : beside[Math.min(i, j)];
    const a = drawBand(beside.length + 1, { below: 1, above: 1 }, entry);
    assert.ok(!(leastSingularValueDown(a, d * d * (1 + excess)) > d));
    assert.ok(leastSingularValueDown(a, 0.9 * d * d) > 0.8 * d);
  }
});

Deno.test("the inverse of a basis is enclosed where elimination grows by 2ⁿ", () => {
  const n = 52, entry = (i, j) => j === n - 1 ? 1 + i % 7 / 7 : i === j ? 1 : -(i > j);
  const vectors = tabulate(n, n, entry), basis = { vectors, sizes: [1, n - 1] };
  const { inverse } = reduce(BallMatrix.exact(identity(n)), basis, { slices: 1 });
  const truth = oracle.solve(oracle.exact(vectors), oracle.identity(n));
  assertReaches(aroundZero(inverse, false), truth, 0.9);
});

Deno.test("a singular basis is refused, though its elimination meets no zero pivot", () => {
  const singular = (_, k) => fromRows([[3, 7, 10], [5, k, 5 + k], [7, 9, 16]]);
  const hidden = Array.from({ length: 12 }, singular).filter((v) => approximateInverse(v));
  assert.ok(hidden.length > 0);
  for (const vectors of hidden) {
    const basis = { vectors, sizes: [1, 2] };
    assert.equal(reduce(BallMatrix.exact(identity(3)), basis, { slices: 1 }), null);
  }
});

Deno.test("a coupling of the right side alone doubles the solution", () => {
  const asGiven = (rows) => {
    const basis = { vectors: identity(rows.length), sizes: rows.map(() => 1) };
    return reduce(balls(rows), basis, { slices: 1 });
  };
  const ones = fromRows([[1, 1]]),
    bound = comparisonBound(asGiven([[0]]), asGiven([[2, -1], [-1, 2]]));
  assertReaches(aroundZero(bound(ones), false), oracle.exact(ones), 0.75);
});
