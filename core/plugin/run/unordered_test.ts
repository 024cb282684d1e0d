import assert from "node:assert/strict";
import fc from "fast-check";
import { BallMatrix } from "../../ball/matrix/ball_matrix.ts";
import { fromRows } from "../../linalg/dense/matrix.ts";
import { bottleneckMatching } from "./matching.ts";
import { inOrderOf, leastDistance, mayBeAmong, mayBeEqual } from "./unordered.ts";

const discs = (mid, rad) => BallMatrix.fromParts(fromRows([mid]), Float64Array.from(rad));
const boxes = (rows, r = 0.25) => {
  const mid = fromRows(rows);
  return BallMatrix.fromParts(mid, mid.re.map(() => r));
};

const exhaustive = ([row, ...rest], used = []) =>
  row
    ? Math.min(
      ...row.map((x, j) => used.includes(j) ? 99 : Math.max(x, exhaustive(rest, [...used, j]))),
    )
    : 0;

Deno.test("the matching is as good as the best of all", () => {
  const row = fc.array(fc.nat(9), { minLength: 5, maxLength: 5 });
  fc.assert(
    fc.property(fc.array(row, { maxLength: 5 }), (costs) => {
      const { columnOf, cost } = bottleneckMatching(costs);
      assert.equal(new Set(columnOf).size, costs.length);
      assert.equal(cost, exhaustive(costs));
    }),
    { seed: 1, numRuns: 300 },
  );
});

Deno.test("multisets are compared in any order, and with multiplicity", () => {
  const points = (mid) => discs(mid, mid.map(() => 0));
  assert(mayBeEqual(points([1, 2, 2]), points([2, 1, 2]), "multiset"));
  assert(!mayBeEqual(points([1, 2, 2]), points([2, 1, 2]), "matrix"));
  assert(!mayBeEqual(points([1, 2, 2]), points([2, 1, 1]), "multiset"));
  // The wide disc must leave its nearest point to the narrow one.
  assert(mayBeEqual(discs([0, 0], [5, 0]), points([0, 4]), "multiset"));
  assert.deepEqual([...inOrderOf(points([3, 1]), points([1, 4]), "multiset").mid.re], [4, 1]);
  const least = leastDistance(points([3, 1]), discs([1, 4], [0, 0.5]), "multiset");
  assert(0.499 < least && least <= 0.5);
});

Deno.test("a row needs a row of its own, or an undecided box", () => {
  const two = boxes([[0, 1], [5, 5]]), one = boxes([[5, 5]]), none = BallMatrix.zeros(0, 2);
  assert(mayBeAmong(one, two) && mayBeAmong(none, none));
  assert(!mayBeAmong(two, one) && !mayBeAmong(one, none) && !mayBeAmong(boxes([[0, 5]]), two));
  assert(!mayBeAmong(boxes([[5, 5], [5, 5]]), two));
  assert(mayBeAmong(two, one, boxes([[0, 0]], 1)) && mayBeAmong(two, none, boxes([[0, 0]], 9)));
  assert(!mayBeAmong(two, one, boxes([[0, 0]], 0.5)));
});
