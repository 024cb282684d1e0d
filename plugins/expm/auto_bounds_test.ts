/** Inputs on which a tail of the default exponential is all of its error. */
import assert from "node:assert/strict";
import { BallMatrix } from "../../core/ball/matrix/ball_matrix.ts";
import { tabulate } from "../../core/linalg/dense/matrix.ts";
import { assertBounds, balls, exactly } from "../../tests/bounds.ts";
import * as oracle from "../../tests/oracle/exact.ts";
import { longExponential } from "../../engines/exponential/long.ts";
import { tailBound } from "../../engines/exponential/series.ts";

Deno.test("the tail of the series is attained by a scalar, whose later blocks count", () => {
  for (const [x, blocks] of [[1, 1], [3, 1], [4, 2]]) {
    let term = exactly(1), tail = exactly(0);
    for (let k = 1; k < 80; k++) {
      term = oracle.scale(term, BigInt(x), BigInt(k));
      if (k >= 5 * blocks) tail = oracle.add(tail, term);
    }
    assertBounds(tailBound([0, 1, 2, 3, 4, 5].map((r) => x ** r), blocks), tail, 0.9);
  }
});

Deno.test("the long pass holds the corner of a shift that its polynomial does not reach", () => {
  const a = tabulate(8, 8, (i, j) => j === i + 1 ? 2 ** -60 : 0);
  const x = longExponential(BallMatrix.exact(a), { slices: 6 });
  assert.ok(x.rad[7] >= 2 ** -420 / 5040);
  oracle.assertNarrow(x, 2 ** -130);
});

Deno.test("the long pass holds a positive value far below the smallest double", () => {
  const { mid, rad } = longExponential(balls([[-1e15]]), { slices: 12 });
  assert.equal(mid.re[0], 0);
  assert.ok(rad[0] > 0 && rad[0] < 1e-320);
});
