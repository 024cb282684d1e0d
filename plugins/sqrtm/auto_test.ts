import assert from "node:assert/strict";
import { BallMatrix } from "../../core/ball/matrix/ball_matrix.ts";
import { meets, widen } from "../../core/ball/matrix/sets.ts";
import { multiply } from "../../core/linalg/dense/arithmetic.ts";
import { fromRows, transpose } from "../../core/linalg/dense/matrix.ts";
import { disguised, jordan } from "../../tests/equations/defective.ts";
import { assertRefused, proved, run } from "../../tests/equations/run.ts";
import { assertContains, assertNarrow, exact } from "../../tests/oracle/exact.ts";
import auto from "./auto.ts";
import sqrtm from "./problem.ts";

const ball = (...parts) => BallMatrix.exact(fromRows(...parts));

function check(x, more = {}) {
  const result = proved(run(auto, { A: multiply(x, x), ...more }));
  assertContains(result.value, exact(x));
  assertNarrow(result.value, 1e-15);
  assert.ok(result.claims.includes("principal"));
  return result;
}

Deno.test("sqrtm takes defective and highly non-normal matrices", () => {
  check(disguised(jordan(40, () => 1)));
  check(jordan(40, () => 0.25));
  check(transpose(jordan(40, () => 0.25)));
});

Deno.test("sqrtm takes eigenvalues near the branch cut, and far apart", () => {
  check(fromRows([[2 ** -20, 1], [-1, 2 ** -20]]));
  check(fromRows([[2 ** -130, 0], [0, 2 ** 130]]));
});

Deno.test("sqrtm sets aside a start that leads to another root or to none", () => {
  for (const start of [[[-2, 1], [0, 3]], [[0, 0], [0, 0]]]) {
    assert.match(check(fromRows([[2, 1], [0, 3]]), { start }).notes.join(), /set aside/);
  }
});

Deno.test("sqrtm gives a real root from a complex start", () => {
  const { claims, notes } = check(fromRows([[2]]), { start: fromRows([[2]], [[0.5]]) });
  assert.deepEqual([claims.includes("real"), notes], [true, []]);
});

Deno.test("sqrtm refuses where some member has no principal root, and names the eigenvalue", () => {
  assertRefused(run(auto, { A: [[1, 2], [3, 4]] }), /-0\.372, on or near the negative real axis/);
  assertRefused(run(auto, { A: [[-1, 0], [0, -1]] }), /negative real axis/);
  assertRefused(run(auto, { A: [[0, 1], [0, 0]] }), /singular/);
  assertRefused(run(auto, { A: widen(ball([[1]]), 1) }), /radii/);
  assertRefused(run(auto, { A: widen(ball([[-1]], [[0.01]]), 0.01) }), /radii/);
});

Deno.test("encloseNear proves other roots, and does not call them principal", () => {
  const a = ball([[4, 1], [0, 9]]), root = fromRows([[-2, 1], [0, 3]]);
  const other = proved(sqrtm.encloseNear({ a }, fromRows([[-2.01, 1], [0.001, 3]])));
  assertContains(other.value, exact(root));
  assert.deepEqual(other.claims, ["exists", "unique", "real"]);
  assert.ok(!meets(other.region, ball([[2, 0.2], [0, 3]])));
  const imaginary = proved(sqrtm.encloseNear({ a: ball([[-4]]) }, fromRows([[0]], [[2.1]])));
  assert.deepEqual(imaginary.claims, ["exists", "unique"]);
  assertRefused(
    sqrtm.encloseNear({ a: ball([[1, 0], [0, 1]]) }, fromRows([[1, 0], [0, -1]])),
    /isolated/,
  );
});
