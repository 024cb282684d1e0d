import assert from "node:assert/strict";
import { BallMatrix } from "../../../core/ball/matrix/ball_matrix.ts";
import { toDouble, widen } from "../../../core/ball/matrix/sets.ts";
import { fromRows } from "../../../core/linalg/dense/matrix.ts";
import { encloseEigenpair } from "./eigenpair.ts";

const point = (rows) => BallMatrix.exact(fromRows(rows));
const near = (a, value, vector) =>
  encloseEigenpair(a, { value: point([[value]]), vector: point(vector.map((x) => [x])) }, {});

function assertHolds(x, values, widest) {
  const { mid, rad } = toDouble(x);
  values.forEach((v, i) => assert.ok(Math.abs(mid.re[i] - v) <= rad[i] && rad[i] < widest));
}

Deno.test("a rough pair is corrected, with the quadratic term accounted for", () => {
  // The eigenvalue 5 has the vector (1/2, 1). One Newton step misses them by about 1e-3.
  const { value, vector } = near(point([[1, 2], [4, 3]]), 5.05, [0.53, 1]);
  assertHolds(value, [5], 0.01);
  assertHolds(vector, [0.5, 1], 0.01);
});

Deno.test("the pair of each member of a ball is enclosed", () => {
  // The member with the entry 1 + 1/4 has the vector (1/(3 − 5/4), 1).
  const a = widen(point([[1, 1], [0, 3]]), fromRows([[0.25, 0], [0, 0]]));
  assertHolds(near(a, 3, [0.5, 1]).vector, [1 / 1.75], 0.1);
});

Deno.test("no real pair is proved where there is none, and no double one", () => {
  assert.equal(near(point([[0, 1], [-1, 0]]), 0.1, [1, 0.5]), null);
  assert.equal(near(point([[2, 0], [0, 2]]), 2, [1, 0]), null);
});
