import { assertClose, randomMatrix } from "../../../tests/linalg_gallery.ts";
import { multiply } from "../dense/arithmetic.ts";
import { diagonal, tabulate } from "../dense/matrix.ts";
import { qr } from "../factor/qr.ts";
import { singularValues } from "./svd.ts";

Deno.test("prescribed singular values are found at every shape and scale", () => {
  for (const [m, n] of [[1, 1], [1, 4], [7, 3], [30, 30]]) {
    for (const [size, complex] of [[1, false], [1e-280, true], [1e280, false]]) {
      const values = Array.from({ length: Math.min(m, n) }, (_, k) => size / 10 ** (k & ~1));
      const [u, v] = [m, n].map((order) => qr(randomMatrix(order, order, complex)).q);
      const a = multiply(multiply(u, tabulate(m, n, (i, j) => i === j ? values[i] : 0)), v);
      assertClose(diagonal(singularValues(a)), diagonal(values));
    }
  }
});
