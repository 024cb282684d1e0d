import assert from "node:assert/strict";
import { assertClose, galleries } from "../../../tests/linalg_gallery.ts";
import { multiply } from "../dense/arithmetic.ts";
import { maxAbs, norm1 } from "../dense/norms.ts";
import { fromRows, submatrix } from "../dense/matrix.ts";
import { inverse } from "../factor/lu.ts";
import { blockDiagonalize } from "./block_diagonal.ts";

Deno.test("the block diagonal form is similar through a well-conditioned matrix", () => {
  for (const [name, a] of galleries(1, 4, 21)) {
    for (const complex of [true, false]) {
      const { vectors, blocks, sizes } = blockDiagonalize(a, { complex });
      const size = maxAbs(a) * maxAbs(vectors);
      assertClose(multiply(a, vectors), multiply(vectors, blocks), { size, name });
      assert.ok(norm1(vectors) * norm1(inverse(vectors)) < 1e8, name);
      let row = 0;
      for (const rows of sizes) {
        const col = row + rows;
        assert.equal(maxAbs(submatrix(blocks, { row, col, rows, cols: a.cols - col })), 0);
        row = col;
      }
      assert.equal(row, a.rows);
    }
  }
});

Deno.test("only coupled equal eigenvalues share a block", () => {
  const a = fromRows([[1, 1, 1, 1], [0, 5, 1, 1], [0, 0, 1, 1], [0, 0, 0, 9]]);
  assert.deepEqual(blockDiagonalize(a).sizes, [2, 1, 1]);
  assert.deepEqual(blockDiagonalize(fromRows([[2, 0], [0, 2]])).sizes, [1, 1]);
});
