import assert from "node:assert/strict";
import { BallMatrix, widen } from "../../core/ball/matrix/mod.ts";
import { fromRows, tabulate } from "../../core/linalg/dense/mod.ts";
import { runMethod } from "../../core/plugin/mod.ts";
import { drawMatrix } from "../../tests/oracle/draw.ts";
import * as oracle from "../../tests/oracle/exact.ts";
import { determinant } from "../../tests/oracle/functions.ts";
import * as long from "../../tests/oracle/long.ts";
import { forRandom } from "../../tests/oracle/property.ts";
import auto from "./auto.ts";
import { nearDiagonalDeterminant } from "./machinery/near_diagonal.ts";

const run = (a, options) => runMethod(auto, { a: BallMatrix.exact(a) }, options).outcome;

function check(a, bits, options) {
  const { value } = run(a, options);
  long.assertContains(value, determinant(oracle.exact(a)));
  long.assertBits(value, bits);
}

Deno.test("floating-point and exact routes agree with Bareiss's elimination", () => {
  forRandom(3, (random) => {
    const a = drawMatrix(random, { rows: random.integer(1, 15), complex: random.uniform() < 0.5 });
    check(a, 49, { params: { budget: 0 } });
    check(a, 300, { digits: 100 });
  });
  check(tabulate(16, 16, (i, j) => 1 / (i + j + 1)), 49);
});

Deno.test("integers are exact, zero and values beyond binary64 included", () => {
  const cases = [
    [
      fromRows([[253, 32581341, 16387064], [253, 32581088, 16387064], [253, 16322548, 16387064]]),
      "0",
    ],
    [fromRows([[0, 1], [1, 0]]), "-1"],
    [fromRows([[2 ** 53, 1], [3, 2 ** 53]]), `${2n ** 106n - 3n}`],
    [fromRows([[1, 2], [3, 4]], [[1, 0], [0, -2]]), "0+2i"],
  ];
  for (const [a, text] of cases) assert.deepEqual(run(a).exact, [[text]]);
  const huge = run(fromRows([[2 ** 600, 0], [0, 2 ** 600]]));
  assert.match(huge.reason, /overflows/);
  assert.match(huge.notes[0], new RegExp(`exactly ${2n ** 1200n}`));
});

Deno.test("the product of the pivots may overflow on the way", () => {
  const size = (i) => i < 2 ? 1e200 : 1e-200;
  check(tabulate(4, 4, (i, j) => size(i) * (i === j ? 2 : 1)), 49, { params: { budget: 0 } });
});

Deno.test("both bounds for a nearly diagonal matrix are attained", () => {
  for (const [d, e] of [[1, 1e-3], [1, 0.3], [0, 1]]) {
    const b = fromRows([[d, e], [-e, d]]);
    long.assertContains(nearDiagonalDeterminant(BallMatrix.exact(b)), determinant(oracle.exact(b)));
  }
});

Deno.test("radii about a singular matrix give a narrow enclosure of zero", () => {
  const a = widen(BallMatrix.exact(fromRows([[1, 2], [2, 4]])), 1e-9);
  const { value } = runMethod(auto, { a }).outcome;
  forRandom(8, (random) => {
    oracle.assertContains(value, determinant(oracle.vertex(a, (k) => random.integer(0, k - 1))));
  });
  assert(value.rad[0] < 1e-7);
});
