import assert from "node:assert/strict";
import { assertClose, galleries, poisoned } from "../../../tests/linalg_gallery.ts";
import { multiply } from "../dense/arithmetic.ts";
import { maxAbs, normFrobenius } from "../dense/norms.ts";
import { diagonal, fromRows } from "../dense/matrix.ts";
import { eigen, eigenFromSchur } from "./eigen.ts";
import { schur } from "./schur.ts";

function assertEigen(a, { values, vectors }, name) {
  const scaled = multiply(vectors, diagonal(values.re, values.im));
  assertClose(multiply(a, vectors), scaled, { size: maxAbs(a), name });
  assert.ok(Math.abs(normFrobenius(vectors) ** 2 - a.rows) < 1e-10, name);
}

Deno.test("eigenvectors have norm 1 and a small residual, for defective matrices too", () => {
  for (const [name, a] of galleries(1, 2, 5, 53)) assertEigen(a, eigenFromSchur(schur(a)), name);
});

Deno.test("balancing is undone in the eigenvectors", () => {
  for (const [name, a] of galleries(2, 6)) assertEigen(a, eigen(a), name);
});

Deno.test("real eigenvalues give real vectors, and conjugate pairs conjugate vectors", () => {
  assert.equal(eigen(fromRows([[1, 2], [3, 4]])).vectors.im, null);
  const { values, vectors } = eigen(fromRows([[1, -4], [1, 1]]));
  assert.deepEqual([...values.im], [2, -2]);
  assert.equal(vectors.re[0], vectors.re[1]);
  assert.equal(vectors.im[0], -vectors.im[1]);
});

Deno.test("a matrix that is not finite has no eigensystem", () => {
  for (const a of poisoned()) assert.equal(eigen(a), null);
});
