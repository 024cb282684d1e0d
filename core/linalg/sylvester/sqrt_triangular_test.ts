import assert from "node:assert/strict";
import { assertClose, randomMatrix } from "../../../tests/linalg_gallery.ts";
import { addIdentity, multiply } from "../dense/arithmetic.ts";
import { fromRows } from "../dense/matrix.ts";
import { schur } from "../schur/schur.ts";
import { sqrtTriangular } from "./sqrt_triangular.ts";

Deno.test("the root of a squared Schur factor in the right half plane is that factor", () => {
  for (const n of [1, 2, 3, 45]) {
    for (const complex of [false, true]) {
      const { t } = schur(addIdentity(randomMatrix(n, n, complex), 1.5 * Math.sqrt(n)));
      assertClose(sqrtTriangular(multiply(t, t)), t);
    }
  }
});

Deno.test("a real negative eigenvalue or a nilpotent block has no root", () => {
  assert.equal(sqrtTriangular(fromRows([[-1]])), null);
  assert.equal(sqrtTriangular(fromRows([[0, 1], [0, 0]])), null);
});
