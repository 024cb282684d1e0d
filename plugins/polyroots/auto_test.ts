import assert from "node:assert/strict";
import { BallMatrix, transpose, widen } from "../../core/ball/matrix/mod.ts";
import { fromRows } from "../../core/linalg/dense/mod.ts";
import { digitsOf, prepareInput, runMethod } from "../../core/plugin/mod.ts";
import { assertContains, exact } from "../../tests/oracle/exact.ts";
import * as long from "../../tests/oracle/long.ts";
import auto from "./auto.ts";
import problem from "./problem.ts";

const point = (...values) => BallMatrix.exact(fromRows([values]));
const row = (...values) => exact(fromRows([values]));
const run = (P, digits) =>
  runMethod(auto, prepareInput(problem, { matrices: { P } }), { digits }).outcome;

Deno.test("multiple roots get their counts and digits, and zero is exact", () => {
  // x²(x − 3)³(x + 1), after a leading zero.
  const { value, clusters } = run(point(0, 1, -8, 18, 0, -27, 0, 0), 40);
  long.assertContains(value, row(-1, 0, 0, 3, 3, 3));
  long.assertBits(value, 132, true);
  assert.deepEqual(clusters, [1, 2, 2, 3, 3, 3]);
});

Deno.test("quotients of coefficients may lie outside the range of a double", () => {
  const { value, claims } = run(transpose(point(2 ** -900, 0, -(2 ** 900))));
  assertContains(value, row(-(2 ** 900), 2 ** 900));
  assert.ok(digitsOf(value, true) >= 15 && claims.includes("real"));
  assert.ok(digitsOf(run(point(1e-200, 1, 1e100, 1, 1e-200)).value, true) >= 15);
  assert.match(run(point(1e-300, 1e300)).reason, /too large/);
});

Deno.test("interval coefficients move the roots, and must leave a degree", () => {
  const { value } = run(widen(point(1, 0, -4), fromRows([[0, 0, 0.4844]])));
  assertContains(value, row(-1.875, 1.875));
  assert.match(run(widen(point(1, 1), 1)).reason, /leading coefficient may be zero/);
  assert.throws(() => run(point(0, 5)), /constant/);
  assert.throws(() => run(point(0, 0)), /is zero/);
});
