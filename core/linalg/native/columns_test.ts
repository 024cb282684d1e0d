import assert from "node:assert/strict";
import { randomMatrix } from "../../../tests/linalg_gallery.ts";
import { fromColumns, toColumns } from "./columns.ts";

Deno.test("a matrix of any shape and field is stored by columns, and read back", () => {
  for (const [rows, cols] of [[3, 3], [2, 5], [5, 2]]) {
    for (const complex of [false, true]) {
      const a = randomMatrix(rows, cols, complex), data = toColumns(a);
      assert.equal(data[complex ? 2 : 1], a.re[cols]);
      assert.deepEqual(fromColumns(data, a), a);
    }
  }
});
