import assert from "node:assert/strict";
import { BallMatrix, widen } from "../../core/ball/matrix/mod.ts";
import { fromRows, tabulate, transpose } from "../../core/linalg/dense/mod.ts";
import { runMethod } from "../../core/plugin/mod.ts";
import { drawMatrix } from "../../tests/oracle/draw.ts";
import * as oracle from "../../tests/oracle/exact.ts";
import { pseudoSolve } from "../../tests/oracle/functions.ts";
import * as long from "../../tests/oracle/long.ts";
import { forRandom } from "../../tests/oracle/property.ts";
import auto from "./auto.ts";

const run = (a, b, options) => runMethod(auto, { a, b }, options).outcome;
const ones = (rows) => BallMatrix.exact(tabulate(rows, 1, () => 1));

Deno.test("conditions of 1e12 and 1e40 cost no digits, tall or wide", () => {
  const hilbert = tabulate(12, 9, (i, j) => 1 / (i + j + 1));
  for (const tall of [hilbert, fromRows([[1, 1], [1e-40, 0], [0, 1e-40]])]) {
    for (const [a, digits] of [[tall, 15], [transpose(tall), 60]]) {
      const b = BallMatrix.exact(tabulate(a.rows, 1, (i) => i + 1));
      const { value } = run(BallMatrix.exact(a), b, { digits });
      long.assertContains(value, pseudoSolve(oracle.exact(a), oracle.exact(b.mid)));
      long.assertBits(value, Math.floor(3.3 * digits));
    }
  }
});

Deno.test("an enclosure holds the solutions at the vertices of its input", () => {
  forRandom(4, (random) => {
    for (const [rows, cols] of [[3, 1], [1, 3], [5, 2], [2, 5]]) {
      const a = widen(BallMatrix.exact(drawMatrix(random, { rows, cols })), 1e-6), b = ones(rows);
      const { value } = run(a, b), member = oracle.vertex(a, (k) => random.integer(0, k - 1));
      oracle.assertContains(value, pseudoSolve(member, oracle.exact(b.mid)));
      oracle.assertNarrow(value, 1e-3);
    }
  });
});

Deno.test("a rank that is not full fails with that reason", () => {
  const a = fromRows([[1, 2], [2, 4], [3, 6]]);
  assert.match(run(BallMatrix.exact(a), ones(3)).reason, /full rank: its rank is lower/);
  assert.match(run(BallMatrix.exact(transpose(a)), ones(2)).reason, /full rank/);
  assert.match(run(widen(ones(2), 1), ones(2)).reason, /radii/);
});

Deno.test("the radii of A count where the residual is zero", () => {
  const { value } = run(widen(ones(2), 2 ** -10), ones(2));
  const member = oracle.scale(oracle.exact(ones(2).mid), 1023n, 1024n);
  oracle.assertContains(value, pseudoSolve(member, oracle.exact(ones(2).mid)));
});
