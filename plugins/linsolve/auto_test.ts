import assert from "node:assert/strict";
import { BallMatrix } from "../../core/ball/matrix/ball_matrix.ts";
import { fromRows, tabulate } from "../../core/linalg/dense/matrix.ts";
import { runMethod } from "../../core/plugin/run/solve.ts";
import { drawMatrix } from "../../tests/oracle/draw.ts";
import * as oracle from "../../tests/oracle/exact.ts";
import { forRandom } from "../../tests/oracle/property.ts";
import auto from "./auto.ts";
import lu from "./methods/lu.ts";

const run = (method, a, b) =>
  runMethod(method, { a: BallMatrix.exact(a), b: BallMatrix.exact(b) }).outcome;

function check(a, b, width = 1e-15) {
  const { value, claims } = run(auto, a, b);
  oracle.assertContains(value, oracle.solve(oracle.exact(a), oracle.exact(b)));
  oracle.assertNarrow(value, width);
  assert.deepEqual(claims, ["exists", "unique"]);
}

Deno.test("auto proves 15 digits of random systems with many right-hand sides", () => {
  forRandom(
    2,
    (random) => check(drawMatrix(random, { rows: 24 }), drawMatrix(random, { rows: 24, cols: 30 })),
  );
});

Deno.test("auto solves systems with condition numbers beyond 1e16", () => {
  for (const n of [10, 13, 20]) {
    check(
      tabulate(n, n, (i, j) => 1 / (i + j + 1)),
      tabulate(n, 1, () => 1),
      n > 10 ? 1e-11 : 1e-15,
    );
  }
  check(fromRows([[64919121, -159018721], [41869520.5, -102558961]]), fromRows([[1], [0]]), 1e-14);
});

Deno.test("a singular system fails with the reason", () => {
  const a = fromRows([[1, 2], [2, 4]]), b = fromRows([[1], [2]]);
  assert.match(run(auto, a, b).reason, /not proved nonsingular/);
  assert.match(run(lu, a, b).reason, /zero pivot/);
});
