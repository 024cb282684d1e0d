import assert from "node:assert/strict";
import {
  assertSimilar,
  assertUpper,
  galleries,
  poisoned,
  randomMatrix,
} from "../../../tests/linalg_gallery.ts";
import { runs } from "../../../tests/oracle/runs.ts";
import { adjoint, fromRows, tabulate } from "../dense/matrix.ts";
import { reorderSchur } from "./reorder.ts";
import { complexSchur, eigenvalues, schur } from "./schur.ts";
import { adjointSchur, schurEigenvalues, toComplexSchur } from "./schur_form.ts";

function assertSchur(a, form, name) {
  assert.ok(form, name);
  assertSimilar(a, form, name);
  const { re, im, cols: n } = form.t;
  assertUpper(form.t, im ? 0 : 1, name);
  for (let k = 0, at = 0; k + 1 < n; k++, at += n + 1) {
    if (re[at + n] === 0) continue;
    assert.ok(re[at] === re[at + n + 1], name);
    assert.equal(Math.sign(re[at + 1]), -Math.sign(re[at + n]), name);
    assert.ok(!re[at + 2 * n + 1], name);
  }
}

Deno.test("Schur forms, and those made from them, have a small backward error", () => {
  for (const [name, a] of galleries(1, 2, 3, 4, 7, 24, 97)) {
    const form = schur(a);
    assertSchur(a, form, name);
    assert.equal(form.t.im === null, a.im === null);
    if (a.rows > 24) continue;
    assertSchur(adjoint(a), adjointSchur(form), name);
    assertSchur(a, toComplexSchur(form), name);
    assertUpper(complexSchur(a).t, 0, name);
  }
});

Deno.test("the iteration converges on small integer matrices, whose symmetries stall shifts", () => {
  for (let trial = 0; trial < runs(1500); trial++) {
    const n = 2 + trial % 5, a = randomMatrix(n, n, trial % 3 === 0);
    for (const plane of [a.re, a.im ?? []]) plane.forEach((x, i) => plane[i] = Math.round(0.8 * x));
    assertSchur(a, schur(a), `${a.re} ${a.im}`);
  }
});

Deno.test("reordering puts the selected eigenvalues first", () => {
  for (const [name, a] of galleries(2, 5, 24).concat([["random", randomMatrix(130, 130)]])) {
    const form = schur(a), before = schurEigenvalues(form.t).re, cut = before[a.rows >> 1];
    const sorted = reorderSchur(form, (re) => re < cut);
    assertSchur(a, sorted, name);
    assert.equal(sorted.count, before.filter((re) => re < cut).length);
    if (!name.startsWith("random")) continue;
    schurEigenvalues(sorted.t).re.forEach((re, k) =>
      assert.equal(re < cut - 1e-9, k < sorted.count)
    );
  }
});

Deno.test("eigenvalues are exact for a permuted triangle and accurate after bad scaling", () => {
  const lower = tabulate(9, 9, (i, j) => i === j ? 3 : Number(i > j));
  assert.deepEqual([...eigenvalues(lower).re], Array(9).fill(3));
  const values = eigenvalues(fromRows([[2, 1e-40, 0], [1e40, 2, 1e-40], [0, 1e40, 2]])).re.sort();
  [2 - Math.SQRT2, 2, 2 + Math.SQRT2].forEach((x, k) => assert.ok(Math.abs(values[k] - x) < 1e-14));
});

Deno.test("a matrix that is not finite has no Schur form", () => {
  for (const a of poisoned()) assert.deepEqual([schur(a), eigenvalues(a)], [null, null]);
});
