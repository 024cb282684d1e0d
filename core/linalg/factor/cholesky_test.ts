import assert from "node:assert/strict";
import { assertClose, assertUpper, galleries, poisoned } from "../../../tests/linalg_gallery.ts";
import { addIdentity, multiply } from "../dense/arithmetic.ts";
import { maxAbs } from "../dense/norms.ts";
import { adjoint, fromRows } from "../dense/matrix.ts";
import { cholesky } from "./cholesky.ts";

Deno.test("the Cholesky factor of a nearly singular Gram matrix reproduces it", () => {
  for (const [name, b] of galleries(1, 3, 41).filter(([name]) => !/tiny|huge/.test(name))) {
    const gram = multiply(adjoint(b), b), a = addIdentity(gram, 1e-12 * maxAbs(gram) || 1);
    const r = cholesky(a);
    assertUpper(r, 0, name);
    assertClose(multiply(adjoint(r), r), a, { name });
  }
});

Deno.test("an indefinite or non-finite matrix has no Cholesky factor", () => {
  for (const a of [fromRows([[1, 2], [2, 1]]), ...poisoned().filter((a) => a.rows > 1)]) {
    assert.equal(cholesky(a), null);
  }
});
