import assert from "node:assert/strict";
import { drawBand } from "../../../tests/oracle/band.ts";
import { seededRandom } from "../../plugin/run/random.ts";
import { multiply, subtract } from "../dense/arithmetic.ts";
import { maxAbs } from "../dense/norms.ts";
import { tabulate, transpose } from "../dense/matrix.ts";
import { bandSolver, isBanded, sparseSolver } from "./band.ts";
import { mapSparse, toDense } from "./sparse.ts";

Deno.test("band solves have a small residual, with row exchanges and transposed", () => {
  const random = seededRandom(1);
  for (const [n, below, above] of [[1, 0, 0], [9, 2, 1], [9, 8, 8], [60, 1, 4], [60, 3, 0]]) {
    const a = drawBand(n, { below, above }, () => random.normal());
    const b = tabulate(n, 1, () => random.normal()), dense = toDense(a);
    const solvers = [bandSolver(a), sparseSolver(a), bandSolver(a, { transposed: true })];
    solvers.forEach((solve, k) => {
      const x = { ...b, re: solve(b.re) }, matrix = k === 2 ? transpose(dense) : dense;
      assert.ok(maxAbs(subtract(multiply(matrix, x), b)) < 1e-13 * maxAbs(x));
    });
  }
});

Deno.test("a singular band matrix has no solver, and a wide band is not banded", () => {
  const a = drawBand(40, { below: 1, above: 1 }, () => 1);
  assert.equal(sparseSolver(mapSparse(a, (x, i) => i === 7 ? 0 : x)), null);
  assert.ok(isBanded(a.pattern));
  assert.ok(!isBanded(drawBand(40, { below: 0, above: 39 }, () => 1).pattern));
});
