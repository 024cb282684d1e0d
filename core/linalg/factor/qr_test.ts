import {
  assertClose,
  assertUpper,
  galleries,
  randomMatrix,
} from "../../../tests/linalg_gallery.ts";
import { multiply } from "../dense/arithmetic.ts";
import { adjoint, identity } from "../dense/matrix.ts";
import { qr } from "./qr.ts";

Deno.test("QR has a unitary and a triangular factor at every shape", () => {
  const shapes = [["tall", randomMatrix(70, 35, true)], ["wide", randomMatrix(3, 40)]];
  for (const [name, a] of [...galleries(1, 3, 37), ...shapes]) {
    const { q, r } = qr(a);
    assertUpper(r, 0, name);
    assertClose(multiply(adjoint(q), q), identity(a.rows), { name });
    assertClose(multiply(q, r), a, { name });
  }
});
