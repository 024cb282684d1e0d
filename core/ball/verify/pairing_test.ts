/** The basis with conjugate pairs, against exact products with J = I + iΠ. */
import assert from "node:assert/strict";
import { drawBall, drawMatrix, pick, STYLES } from "../../../tests/oracle/draw.ts";
import * as oracle from "../../../tests/oracle/exact.ts";
import { forRandom } from "../../../tests/oracle/property.ts";
import { maxAbs } from "../../linalg/dense/norms.ts";
import { fromRows, identity, tabulate } from "../../linalg/dense/matrix.ts";
import { BallMatrix } from "../matrix/ball_matrix.ts";
import { aroundZero } from "../matrix/sets.ts";
import { reduce } from "./comparison.ts";
import { pairedSimilarity } from "./pairing.ts";

const PAIRINGS = [[0], [1, 0], [0, 2, 1], [3, 1, 2, 0], [1, 0, 2, 4, 3]];

function exactJ(mates) {
  const n = mates.length;
  return oracle.exact({ ...identity(n), im: tabulate(n, n, (i, j) => Number(mates[i] === j)).re });
}

const similar = (m, v) => oracle.solve(v, oracle.multiply(m, v));

Deno.test("the paired similarity holds J⁻¹TJ for real and complex members", () => {
  forRandom(60, (random) => {
    const mates = pick(random, PAIRINGS), complex = random.integer(0, 2) === 0;
    const wish = { rows: mates.length, style: pick(random, STYLES), complex, low: true };
    const t = drawBall(random, { ...wish, radius: pick(random, [0, 0.25]) });
    const member = oracle.vertex(t, (count) => random.integer(0, count - 1));
    oracle.assertContains(pairedSimilarity(t, mates), similar(member, exactJ(mates)));
  });
});

Deno.test("a paired reduction bounds V, its inverse and V⁻¹MV", () => {
  forRandom(30, (random) => {
    const mates = pick(random, PAIRINGS), rows = mates.length;
    const vectors = drawMatrix(random, { rows }), sizes = mates.map(() => 1);
    const m = drawBall(random, { rows, complex: random.integer(0, 1) === 0, radius: 1e-3 });
    const found = reduce(m, { vectors, sizes, mates }, { slices: random.integer(1, 2) });
    const v = oracle.multiply(oracle.exact(vectors), exactJ(mates));
    oracle.assertContains(aroundZero(found.vectors, true), v);
    oracle.assertContains(aroundZero(found.inverse, true), oracle.solve(v, oracle.identity(rows)));
    const t = similar(oracle.vertex(m, (count) => random.integer(0, count - 1)), v);
    const diagonal = oracle.hadamard(t, oracle.identity(rows));
    oracle.assertContains(aroundZero(found.coupling.all, true), oracle.subtract(t, diagonal));
    const ones = oracle.exact(tabulate(rows, 1, () => 1));
    oracle.assertContains(found.diagonal, oracle.multiply(diagonal, ones));
  });
});

Deno.test("a pair makes its block diagonal, and other mates are refused", () => {
  const m = BallMatrix.exact(fromRows([[3, 5], [-5, 3]]));
  const paired = (mates, vectors = identity(2)) => reduce(m, { vectors, sizes: [2], mates }, {});
  const { diagonal, coupling } = paired([1, 0]);
  assert.deepEqual([...diagonal.mid.re, ...diagonal.mid.im], [3, 3, 5, -5]);
  assert.ok(maxAbs(coupling.all) < 1e-25);
  for (const mates of [[1, 1], [0], [1, 2]]) assert.throws(() => paired(mates), /mates must/);
  assert.throws(() => paired([1, 0], { ...identity(2), im: identity(2).re }), /real basis/);
});
