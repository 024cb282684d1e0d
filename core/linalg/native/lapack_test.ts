import assert from "node:assert/strict";
import { assertClose, randomMatrix } from "../../../tests/linalg_gallery.ts";
import { backendName } from "../../kernel/native/backend.ts";
import { multiply } from "../dense/arithmetic.ts";
import { whole } from "../dense/panel.ts";
import { solve } from "../factor/lu.ts";
import { schur } from "../schur/schur.ts";
import { nativeHermitian, nativeLu, nativeSchur, nativeSubstitute } from "./lapack.ts";

// The results are checked by the tests of lu, schur and hermitian, which run on either backend.
Deno.test("LAPACK is used just on the BLAS backend, and not for small matrices", () => {
  for (const [n, expected] of [[5, false], [40, backendName() === "blas"]]) {
    for (const complex of [false, true]) {
      const a = randomMatrix(n, n, complex), before = a.re.slice();
      for (const native of [nativeLu, nativeSchur, nativeHermitian]) {
        assert.equal(Boolean(native(a, true)), expected, native.name);
      }
      assert.equal(nativeSubstitute(whole(a), whole(randomMatrix(n, 2)), {}), expected && !complex);
      assert.deepEqual(a.re, before);
    }
  }
});

Deno.test("factorizations large enough for the library's threads fit the stack of a test", () => {
  const a = randomMatrix(260, 260), x = randomMatrix(260, 1), { q, t } = schur(a);
  assertClose(multiply(a, solve(a, multiply(a, x))), multiply(a, x));
  assertClose(multiply(a, q), multiply(q, t));
});
