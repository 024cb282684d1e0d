import assert from "node:assert/strict";
import { adjoint, BallMatrix, meets, select, widen } from "../../core/ball/matrix/mod.ts";
import { multiply } from "../../core/ball/product/mod.ts";
import { fromRows, tabulate } from "../../core/linalg/dense/mod.ts";
import { digitsOf, maxRadius, runMethod } from "../../core/plugin/mod.ts";
import { assertContains, exact } from "../../tests/oracle/exact.ts";
import * as long from "../../tests/oracle/long.ts";
import auto from "./auto.ts";
import { squareRoots } from "../../engines/eigen/mod.ts";
import problem from "./problem.ts";

const point = (rows) => BallMatrix.exact(fromRows(rows));
const row = (...values) => exact(fromRows([values]));

function run(a, digits) {
  const input = { a, vectors: true }, { outcome } = runMethod(auto, input, { digits });
  assert.equal(problem.refute(input, outcome), undefined);
  return outcome;
}

Deno.test("a tiny singular value keeps its digits, at any scale", () => {
  for (const unit of [1, 2 ** 900, 2 ** -900]) {
    const small = 2 ** -70 * unit,
      found = run(point([[3 * unit, 4 * unit], [-4 * small, 3 * small]]));
    assertContains(found.value, row(5 * unit, 5 * small));
    assert.ok(digitsOf(found.value, true) >= 15 && found.claims.includes("full-rank"));
  }
});

Deno.test("a matrix of rank one has orthonormal vectors on both sides, to any digits", () => {
  const { value, extras, claims, clusters } = run(BallMatrix.exact(tabulate(4, 9, () => 1)), 40);
  long.assertContains(value, row(6, 0, 0, 0));
  for (const x of [value, extras.u, extras.v]) long.assertBits(x, 130);
  assert.deepEqual([extras.u.rows, extras.v.rows, extras.v.cols], [4, 9, 4]);
  assert.deepEqual(clusters, [1, 2, 2, 2]);
  assert.ok(!claims.includes("full-rank"));
});

Deno.test("the radii of the input are not squared and rooted", () => {
  const r = 2 ** -30, { value } = run(widen(point([[1, 1], [1, 1]]), r));
  for (const truth of [row(2 + 2 * r, 0), row(2, 2 * r)]) assertContains(value, truth);
  assert.ok(maxRadius(value) < 2.1 * r);
});

Deno.test("the roots of an interval around zero reach both ends", () => {
  const roots = squareRoots(widen(point([[1]]), 8));
  for (const truth of [0, 3]) assertContains(roots, row(truth));
});

Deno.test("a value that only Weyl's bound proves positive has its true vectors", () => {
  // The singular values are 15 and 15s, and the second left vector is ±(2, 1, −2)/3.
  const s = 2 ** -22, rows = [[1, 2], [2, 1], [2, -2]];
  const tall = point(rows.map(([p, q]) => [3 * p - 4 * s * q, 4 * p + 3 * s * q]));
  for (const [a, name] of [[tall, "u"], [adjoint(tall), "v"]]) {
    const { claims, extras } = run(widen(a, 2 ** -36)),
      column = select(extras[name], [0, 1, 2], [1]);
    assert.ok(claims.includes("full-rank") && maxRadius(column) < 0.01);
    const sign = Math.sign(column.mid.re[0]);
    assert.ok(meets(multiply(column, point([[3 * sign]])), point([[2], [1], [-2]])));
  }
});

Deno.test("a note names the vectors that are only a completion", () => {
  const ones = (rows, cols) => run(BallMatrix.exact(tabulate(rows, cols, () => 1))).notes.join();
  assert.match(ones(3, 2), /column 2 on.* u is only/);
  assert.match(ones(2, 3), /column 2 on.* v is only/);
});
