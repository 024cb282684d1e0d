/** z + kz² = r has the roots (−1 ± √(1 + 4kr)) / 2k, so the theorem's bounds are attained. */
import assert from "node:assert/strict";
import { BallMatrix } from "../../core/ball/matrix/ball_matrix.ts";
import { fromRows } from "../../core/linalg/dense/matrix.ts";
import { entrywiseError, normwiseError } from "./contraction.ts";

const scalar = (x) => BallMatrix.exact(fromRows([[x]]));
const half = { weight: fromRows([[1]]), rate: 1 };
const FORMS = {
  entrywise: (r, k) => entrywiseError((w) => w, scalar(r), k),
  normwise: (r, k) => normwiseError({ left: half, right: half, stretch: 1 }, scalar(r), k),
};

for (const [name, error] of Object.entries(FORMS)) {
  Deno.test(`the ${name} bound holds the near root and isolates it from the far one`, () => {
    for (const place of ["before", "between", "after"]) {
      // 3/32 + z + 2z² has the roots −1/8 and −3/8.
      const { radii, isolation } = error(3 / 32, { [place]: scalar(2) });
      assert.ok(radii.re[0] >= 1 / 8 && radii.re[0] < 0.126);
      assert.ok(isolation.re[0] < 1 / 4 && isolation.re[0] > 0.24);
    }
  });

  Deno.test(`the ${name} bound refuses a double root, no root and NaN`, () => {
    for (const r of [0.25, 0.3, NaN]) assert.equal(error(r, {}), null);
  });
}
