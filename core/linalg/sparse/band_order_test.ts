import assert from "node:assert/strict";
import { drawBand } from "../../../tests/oracle/band.ts";
import { seededRandom } from "../../plugin/run/random.ts";
import { multiply, subtract } from "../dense/arithmetic.ts";
import { maxAbs } from "../dense/norms.ts";
import { tabulate } from "../dense/matrix.ts";
import { inBandOrder, isBanded, sparseSolver } from "./band.ts";
import { bandOrder } from "./band_order.ts";
import { bandwidths, toDense } from "./sparse.ts";

Deno.test("a band with scattered columns is permuted back, entry for entry, and solved", () => {
  const random = seededRandom(2), n = 101;
  const band = drawBand(n, { below: 2, above: 1 }, (i, j) => i === j ? 9 : random.normal());
  const columns = band.pattern.columns.map((j) => (37 * j + 5) % n);
  const a = { ...band, pattern: { ...band.pattern, columns } }, dense = toDense(a);
  const { rows, cols, pattern } = bandOrder(a.pattern), { below, above } = bandwidths(pattern);
  assert.ok(isBanded(a.pattern) && below + above <= 6);
  for (const order of [rows, cols]) assert.deepEqual([...order.toSorted()], [...order.keys()]);
  const permuted = tabulate(n, n, (i, j) => dense.re[rows[i] * n + cols[j]]);
  assert.deepEqual(toDense(inBandOrder(a)), permuted);
  const b = tabulate(n, 1, () => random.normal());
  assert.ok(maxAbs(subtract(multiply(dense, { ...b, re: sparseSolver(a)(b.re) }), b)) < 1e-13);
});

Deno.test("empty rows and columns keep a place", () => {
  const starts = Int32Array.of(0, 1, 1, 2), columns = Int32Array.of(2, 2);
  const { rows, cols } = bandOrder({ rows: 3, cols: 3, starts, columns });
  for (const order of [rows, cols]) assert.deepEqual([...order.toSorted()], [0, 1, 2]);
});
