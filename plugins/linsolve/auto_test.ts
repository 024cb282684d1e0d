import assert from "node:assert/strict";
import { BallMatrix } from "../../core/ball/matrix/ball_matrix.ts";
import { widen } from "../../core/ball/matrix/sets.ts";
import { fromRows, tabulate } from "../../core/linalg/dense/matrix.ts";
import { runMethod } from "../../core/plugin/run/solve.ts";
import { drawMatrix } from "../../tests/oracle/draw.ts";
import * as oracle from "../../tests/oracle/exact.ts";
import * as long from "../../tests/oracle/long.ts";
import { forRandom } from "../../tests/oracle/property.ts";
import { assertMonotone } from "../../tests/sharpness.ts";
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
  for (const n of [10, 13, 30]) {
    check(
      tabulate(n, n, (i, j) => 1 / (i + j + 1)),
      tabulate(n, 1, () => 1),
    );
  }
  check(fromRows([[64919121, -159018721], [41869520.5, -102558961]]), fromRows([[1], [0]]), 1e-14);
});

Deno.test("a singular system fails with the reason", () => {
  const a = fromRows([[1, 2], [2, 4]]), b = fromRows([[1], [2]]);
  assert.match(run(auto, a, b).reason, /not proved nonsingular/);
  assert.match(run(lu, a, b).reason, /zero pivot/);
});

Deno.test("scaling underflows nothing, and a right side with radii does not end the climb", () => {
  check(fromRows([[1e200, 1e-200], [1e200, -1e-200]]), fromRows([[1e-200], [-1e-200]]));
  const n = 20, a = tabulate(n, n, (i, j) => 1 / (i + j + 1)), b = tabulate(n, 1, (i) => i % 3);
  const input = { a: BallMatrix.exact(a), b: widen(BallMatrix.exact(b), 1e-3) };
  const { value, notes } = runMethod(auto, input).outcome;
  oracle.assertContains(value, oracle.solve(oracle.exact(a), oracle.vertex(input.b, () => 0)));
  assert.match(notes[0], /radii of the input/);
});

Deno.test("a failure blames the radii only if the midpoint is proved nonsingular", () => {
  const reason = (rows) => {
    const a = widen(BallMatrix.exact(fromRows(rows)), 0.5);
    return runMethod(auto, { a, b: BallMatrix.identity(2) }).outcome.reason;
  };
  assert.match(reason([[1, 2], [2, 4.25]]), /its midpoint is, but the radii/);
  assert.match(reason([[1, 2], [2, 4]]), /its midpoint is all but certainly singular/);
});

Deno.test("narrower input gives no much wider result", () => {
  forRandom(6, (random) => {
    const n = random.integer(2, 14), b = BallMatrix.exact(drawMatrix(random, { rows: n, cols: 1 }));
    const a = BallMatrix.exact(tabulate(n, n, (i, j) => 1 / (i + j + 1)));
    assertMonotone(
      auto,
      [1e-8, 1e-12, 1e-17, 1e-19, 1e-22, 1e-40].map((r) => ({ a: widen(a, r), b })),
    );
  });
});

Deno.test("auto proves 50 digits, whether or not an inverse in doubles is good enough", () => {
  const b = tabulate(17, 2, (i, j) => i - 3 * j);
  for (const shift of [1, 0]) {
    const a = tabulate(17, 17, (i, j) => 1 / (i + j + 1) + (i === j ? shift : 0));
    const input = { a: BallMatrix.exact(a), b: BallMatrix.exact(b) };
    const { value } = runMethod(auto, input, { digits: 50 }).outcome;
    long.assertContains(value, oracle.solve(oracle.exact(a), oracle.exact(b)));
    long.assertBits(value, 166);
  }
});
