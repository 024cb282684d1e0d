import assert from "node:assert/strict";
import { assertClose, galleries, poisoned, randomMatrix } from "../../../tests/linalg_gallery.ts";
import { multiply } from "../dense/arithmetic.ts";
import { maxAbs } from "../dense/norms.ts";
import { fromRows, identity } from "../dense/matrix.ts";
import { determinant, inverse, logAbsDeterminant, lu, solve } from "./lu.ts";

Deno.test("solutions and inverses have a small residual", () => {
  for (const [name, a] of galleries(1, 2, 13, 70)) {
    if (/zero|ones|sparse|skew|graded|clustered|pairs|unbalanced|frank/.test(name)) continue;
    const b = randomMatrix(a.rows, 5, a.rows % 2 === 0), x = solve(a, b), z = inverse(a);
    assertClose(multiply(a, x), b, { size: maxAbs(a) * maxAbs(x), name });
    assertClose(multiply(a, z), identity(a.rows), { size: maxAbs(a) * maxAbs(z), name });
  }
});

Deno.test("the determinant counts row exchanges", () => {
  const factors = lu(fromRows([[0, 2], [4, 1]], [[0, 2], [0, 0]]));
  assert.deepEqual(determinant(factors), { re: -8, im: -8 });
  assert.ok(Math.abs(logAbsDeterminant(factors) - Math.log(128) / 2) < 1e-15);
});

Deno.test("a singular or non-finite matrix has no factors", () => {
  const singular = randomMatrix(70, 70);
  singular.re.fill(0, 0, 70);
  for (const a of [fromRows([[1, 2], [2, 4]]), singular, ...poisoned()]) assert.equal(lu(a), null);
});
