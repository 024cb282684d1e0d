/** Each error term, where it decides. */
import assert from "node:assert/strict";
import { lengthen } from "../../core/ball/long/mod.ts";
import { BallMatrix, diagonalOf, select, widen } from "../../core/ball/matrix/mod.ts";
import { fromRows } from "../../core/linalg/dense/mod.ts";
import { assertReaches } from "../../tests/bounds.ts";
import { drawBall, drawMatrix } from "../../tests/oracle/draw.ts";
import * as oracle from "../../tests/oracle/exact.ts";
import { forRandom } from "../../tests/oracle/property.ts";
import { arrange } from "./arrange.ts";
import { searchFixedPoint } from "./fixed_point.ts";
import { gapDivider } from "./gaps.ts";
import { weylBound } from "./hermitian.ts";
import { orthonormalize } from "./orthonormal.ts";
import { overlaps } from "./overlaps.ts";
import { blockDisc } from "./radius.ts";
import { transformByResidual } from "./transform.ts";

const point = (re, im) => BallMatrix.exact(fromRows(re, im));
const value = (re, im) => oracle.exact(fromRows(re, im));
const at = (x, i, j) => select(x, [i], [j]);

Deno.test("a rough inverse leaves a second-order term in the transformed matrix", () => {
  // W = 1/2 for V = 1 gives Z = 3/2 and C = 1/2, so that the bound is attained.
  const basis = { vectors: fromRows([[1]]), blocks: fromRows([[0]]), inverse: fromRows([[0.5]]) };
  assertReaches(transformByResidual({ a: point([[3]]) }, basis, {}), value([[3]]), 0.99);
  const singular = { ...basis, inverse: fromRows([[-1]]) };
  assert.equal(transformByResidual({ a: point([[3]]) }, singular, {}), null);
});

Deno.test("quotients by gaps hold the exact ones", () => {
  let checked = 0;
  forRandom(300, (random) => {
    const complex = random.uniform() < 0.5, c = drawMatrix(random, { rows: 2, cols: 1, complex });
    const x = drawBall(random, {
      rows: 2,
      cols: 2,
      complex,
      low: true,
      radius: random.integer(0, 1),
    });
    const q = at(gapDivider(BallMatrix.exact(c), Int32Array.of(0, 1), {})(x), 0, 1);
    if (!q.isFinite()) return;
    const [first, second] = [0, 1].map((i) => oracle.center(at(BallMatrix.exact(c), i, 0)));
    const member = oracle.vertex(at(x, 0, 1), (count) => random.integer(0, count - 1));
    oracle.assertContains(q, oracle.solve(oracle.subtract(second, first), member));
    checked++;
  });
  assert.ok(checked > 50);
  const byThree = (x) => at(gapDivider(point([[0], [3]]), Int32Array.of(0, 1), {})(x), 0, 1);
  for (const [mid, low] of [[1, 0], [5e-324, 0], [0, 1]]) {
    const x = BallMatrix.fromParts(
      fromRows([[0, mid], [0, 0]]),
      null,
      fromRows([[0, low], [0, 0]]),
    );
    oracle.assertContains(byThree(x), oracle.scale(value([[mid + low]]), 1n, 3n));
  }
});

Deno.test("the fixed point holds exact eigenpairs under strong coupling, and none where it fails", () => {
  const search = (t) =>
    searchFixedPoint(t, {
      centers: BallMatrix.exact(diagonalOf(t).mid),
      groups: [[0], [1]],
      isTight: true,
    }, {});
  // The eigenvalues are −1 and 16, with the vectors (1, −1/4) and (1/4, 1).
  const { x, blocks } = search(point([[0, 4], [4, 15]]));
  oracle.assertContains(diagonalOf(blocks), value([[-1], [16]]));
  oracle.assertContains(x, value([[0, 0.25], [-0.25, 0]]));
  assert.equal(search(point([[0, 0.55], [-0.55, 1]])).blocks, undefined);
  assert.equal(search(point([[0, 2], [0, 1]])).blocks, undefined);
});

Deno.test("the disc of a Jordan block reaches the root of its perturbation", () => {
  for (const slices of [2, 8]) {
    for (const corner of [2 ** -40, 2 ** -38, 9 * 2 ** -40]) {
      const block = widen(point([[5, 1], [0, 5]]), fromRows([[0, 0], [corner, 0]]));
      const { disc, isSplittable } = blockDisc(lengthen(block, { slices }));
      assertReaches(disc, value([[5]], [[Math.sqrt(corner)]]), 0.9);
      assert.equal(isSplittable, false);
    }
  }
  const { disc, isSplittable } = blockDisc(point([[0, 1.5], [1.5, 0]]));
  assertReaches(disc, value([[1.5]]), 0.99);
  assert.ok(isSplittable);
  // Its powers have odd exponents, and its radius is the root of 2.
  assert.ok(blockDisc(point([[0, 2], [1, 0]])).disc.rad[0] >= Math.SQRT2);
});

Deno.test("a disc is real only if its mirror image meets no other", () => {
  const a = point([[0]]), groups = [[0], [1]];
  const arranged = (r) =>
    arrange({ values: widen(point([[0, 0]], [[1, -3]]), fromRows([[r, 0.5]])), groups }, { a });
  assert.deepEqual(arranged(1.6).real, [false, false]);
  assert.deepEqual(arranged(1.6).clusters, [[0], [1]]);
  assert.deepEqual(arranged(3.6).clusters, [[0, 1]]);
  const lone = { values: widen(point([[0, 9]], [[0.1, 0]]), 1), groups };
  assert.deepEqual(arrange(lone, { a }).real, [true, true]);
  assert.deepEqual(arrange(lone, { a: point([[0]], [[1]]) }).real, [false, false]);
  assert.deepEqual(
    arrange({ values: widen(point([[0, 0]], [[0, 0]]), 1), groups: [[0, 1]] }, { a }).real,
    [false, false],
  );
});

Deno.test("overlapping intervals of a Hermitian matrix hold either order", () => {
  const values = widen(point([[0, 1, 9]]), fromRows([[4, 0.5, 1]]));
  const found = arrange({ values, groups: [[0], [1], [2]] }, { a: values, hermitian: true });
  for (const truth of [[-4, 1, 8], [1, 4, 10]]) oracle.assertContains(found.values, value([truth]));
});

Deno.test("an interval that has overflowed meets all others, and leaves their hull unknown", () => {
  for (const [mid, rad] of [[0, Infinity], [0, NaN], [Infinity, 1], [NaN, 1], [-1e308, 1.7e308]]) {
    for (const slices of [2, 8]) {
      const doubles = BallMatrix.fromParts(fromRows([[1, 2, mid]]), Float64Array.of(1, 1, rad));
      const values = lengthen(doubles, { slices });
      assert.equal(overlaps(at(values, 0, 0), at(values, 0, 2)).length, 1);
      const found = arrange({ values, groups: [[0], [1], [2]] }, { a: values, hermitian: true });
      assert.equal(found.clusters.length, 1);
      assert.ok(!found.values.isFinite());
    }
  }
});

Deno.test("Weyl's bound is the 2-norm of the radii", () => {
  const narrow = weylBound(widen(BallMatrix.zeros(2, 2), 1), () => BallMatrix.zeros(1, 2));
  assertReaches(narrow(widen(BallMatrix.zeros(1, 2), 100)), value([[0, 2]]), 0.99);
});

Deno.test("the polar factor is held however rough the columns are", () => {
  // The one step that wide radii allow reaches 0.89, and δ² must make up the rest.
  const { columns, isSharp } = orthonormalize(widen(point([[0.45]]), 0.15), [[0]], {});
  assert.ok(isSharp);
  oracle.assertContains(columns, value([[1]]));
  const mixed = orthonormalize(point([[3, 0], [0, 0.75]]), [[0], [1]], {});
  assert.equal(mixed.isSharp, false);
  oracle.assertContains(mixed.columns, value([[1, 0], [0, 1]]));
});
